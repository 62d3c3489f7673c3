package dev.streamfuse.core.stages.source;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Api;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Size;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code Arrays.stream}, whole or sliced, and {@code Stream.of} with an array or many values. */
public final class ArraySource extends PlainSource {
  private final Operand array;
  private final List<Operand> bounds;

  public ArraySource(Call call) {
    super(call);
    boolean sliced = call.isStatic(Api.ARRAYS) && call.arity() == 3;
    Type type = call.parameterType(0);
    Operand.Check check = sliced ? Operand.Check.NONE : Operand.Check.DEREFERENCED;
    array =
        call.tree().varargsElement == null
            ? call.operand(0, "array", check)
            : call.reader()
                .operand(varargs(call), call.javac().erase(type), "array", Operand.Check.NONE);
    bounds = sliced ? List.of(call.operand(1, "from"), call.operand(2, "to")) : List.of();
  }

  private static JCExpression varargs(Call call) {
    JavacServices javac = call.javac();
    Type element = javac.erase(call.tree().varargsElement);
    return javac
        .make
        .at(call.position())
        .NewArray(Nodes.type(javac, element), Nodes.none(), Nodes.list(call.tree().args))
        .setType(javac.arrayOf(element));
  }

  /** The array, if all of it is streamed. */
  public @Nullable JCExpression wholeArray() {
    return bounds.isEmpty() ? array.tree() : null;
  }

  @Override
  protected List<Operand> arguments() {
    return bounds.isEmpty() ? List.of(array) : List.of(array, bounds.get(0), bounds.get(1));
  }

  @Override
  public Set<Trait> traits() {
    return bounds.isEmpty()
        ? Set.of(Trait.READS_SOURCE)
        : Set.of(Trait.READS_SOURCE, Trait.ACTS_AT_START);
  }

  @Override
  public void prepare(Code code) {
    super.prepare(code);
    if (!bounds.isEmpty()) {
      Expr items = array.expr(code);
      Expr from = bounds.get(0).expr(code);
      Expr to = bounds.get(1).expr(code);
      // The library's own check words the exception.
      code.ifThen(
          to.gt(items.length()).or(from.lt(0)).or(from.gt(to)),
          bad -> bad.run(code.make.callStatic(Arrays.class, "spliterator", items, from, to)));
    }
  }

  @Override
  protected Feed bind(Code code, boolean shortCircuits) {
    Expr items = array.expr(code);
    Expr from = bounds.isEmpty() ? code.make.of(0) : bounds.get(0).expr(code);
    Expr to = bounds.isEmpty() ? code.let("length", items.length()) : bounds.get(1).expr(code);
    Size size = Size.fixed(code, at -> bounds.isEmpty() ? to : to.minus(from));
    return Feed.looping(
        Flow.plain(element(), size, shortCircuits),
        (at, body) -> at.count(from, to, (loop, index) -> body.accept(loop, items.at(index))));
  }
}
