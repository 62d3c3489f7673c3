package dev.streamfuse.core.stages.eager;

import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.javac.CaseTest;
import dev.streamfuse.core.model.call.Call;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** {@code Map.forEach}, over the entries of a HashMap or LinkedHashMap. */
final class MapForEach extends EagerLoop {
  MapForEach(Call call, JCExpression receiver) {
    super(call, receiver, Map.class, BiConsumer.class);
  }

  @Override
  String variant() {
    return "InMap";
  }

  @Override
  @Nullable Expr write(Code code, Expr map, Expr action) {
    code.ifElse(
        ByClass.isExactly(code, map, HashMap.class, LinkedHashMap.class)
            .mostly(CaseTest.Cases.of("a HashMap", "other classes")),
        known -> overEntries(known, map.call("entrySet").call("iterator"), action),
        other -> other.run(map.call("forEach", action)));
    return null;
  }

  private static void overEntries(Code code, Expr newIterator, Expr action) {
    Expr iterator = code.let("iterator", newIterator);
    code.ifThen(
        iterator.call("hasNext"),
        some -> {
          // Both maps check for a change after the last entry too.
          Expr changeCheck = some.let("changeCheck", newIterator);
          some.loop(
              iterator.call("hasNext"),
              each -> {
                Expr entry = each.let("entry", iterator.call("next").as(Map.Entry.class));
                each.run(action.call("accept", entry.call("getKey"), entry.call("getValue")));
              });
          some.run(changeCheck.call("next"));
        });
  }
}
