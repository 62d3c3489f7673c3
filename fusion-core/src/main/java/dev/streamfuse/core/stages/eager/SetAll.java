package dev.streamfuse.core.stages.eager;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.model.Argument;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.Chain;
import dev.streamfuse.core.model.call.Stage;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code Arrays.setAll}, as a counted loop. */
final class SetAll extends Stage implements Chain {
  private final Operand array;
  private final Callback generator;

  SetAll(Call call) {
    super(call);
    array = call.operand(0, "array");
    generator = Callbacks.required(call, 1);
  }

  @Override
  protected List<Argument> arguments() {
    return List.of(array, generator);
  }

  @Override
  public @Nullable Value emit(Code code) {
    prepare(code);
    Expr items = array.expr(code);
    // As an Object[], an element of the wrong class fails in the store and not in a cast.
    Type element = code.javac.types.elemtype(items.type());
    Expr target =
        element.isPrimitive()
            ? items
            : code.let("items", code.javac.arrayOf(code.javac.syms.objectType), items);
    code.count(
        code.make.of(0),
        code.let("length", target.length()),
        (loop, index) -> loop.assign(target.at(index), generator.call(loop, index).get(loop)));
    return null;
  }
}
