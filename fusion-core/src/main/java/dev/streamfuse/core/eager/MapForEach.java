package dev.streamfuse.core.eager;

import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.call.Chain;
import dev.streamfuse.core.call.Stage;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.function.Callbacks;
import dev.streamfuse.core.function.ObjectCallback;
import dev.streamfuse.core.model.Argument;
import dev.streamfuse.core.model.Operand;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * {@code Map.forEach}, as a loop of its own over the entries of a HashMap or LinkedHashMap. As in
 * {@link ForEach}, the gain is a call of the action that the JIT can inline.
 */
final class MapForEach extends Stage implements Chain {
  private final Operand map;
  private final ObjectCallback action;

  MapForEach(Call call, JCExpression receiver) {
    super(call);
    map = call.reader().receiver(receiver, call.javac().type(Map.class), "map", Operand.Check.NONE);
    action = Callbacks.object(call, 0, Operand.Check.NONE);
  }

  @Override
  protected List<Argument> arguments() {
    return List.of(map, action);
  }

  @Override
  public @Nullable Value emit(Code code) {
    prepare(code);
    Expr given = map.expr(code);

    code.ifElse(
        ByClass.isExactly(code, given, HashMap.class, LinkedHashMap.class),
        known -> {
          Expr fresh = given.call("entrySet").call("iterator");
          Expr iterator = known.let("iterator", fresh);
          known.ifThen(
              iterator.call("hasNext"),
              some -> {
                // Both maps check for a change after the last entry too.
                Expr witness = some.let("witness", fresh);
                some.loop(
                    iterator.call("hasNext"),
                    each -> {
                      Expr entry = each.let("entry", iterator.call("next").as(Map.Entry.class));
                      action.run(each, entry.call("getKey"), entry.call("getValue"));
                    });
                some.run(witness.call("next"));
              });
        },
        other -> other.run(given.call("forEach", action.object(other))));
    return null;
  }
}
