package dev.streamfuse.core.stages.source;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.value.Boxed;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Size;
import java.util.ArrayList;
import java.util.List;

/** {@code Stream.of} with a few values, which need no array, and {@code Stream.empty}. */
public final class ValuesSource extends PlainSource {
  private static final int MOST_VALUES = 4;

  private final List<Operand> values = new ArrayList<>();

  public ValuesSource(Call call) {
    super(call);
    Type varargs = call.tree().varargsElement;
    for (JCExpression value : call.tree().args) {
      Type type = varargs != null ? varargs : call.parameterType(0);
      values.add(call.reader().operand(value, type, "value", Operand.Check.NONE));
    }
  }

  public static boolean fits(Call varargsCall) {
    return varargsCall.tree().varargsElement != null && varargsCall.arity() <= MOST_VALUES;
  }

  @Override
  protected List<Operand> arguments() {
    return values;
  }

  @Override
  public boolean isEmpty() {
    return values.isEmpty();
  }

  @Override
  protected Feed bind(Code code, boolean shortCircuits) {
    if (values.isEmpty() && call().reader().depth() == 0) {
      // Without a loop, an analyser would take the terminal's variables for null in the steps that
      // follow.
      Expr none = code.let("none", code.make.arrayOf(element()));
      return Feed.looping(
          Flow.plain(element(), Size.fixed(code, at -> at.make.of(0)), shortCircuits),
          (at, body) ->
              at.count(
                  at.make.of(0),
                  none.length(),
                  (loop, index) -> body.accept(loop, none.at(index))));
    }
    Expr count = code.make.of(values.size());
    return Feed.looping(
        Flow.plain(element(), Size.fixed(code, at -> count), shortCircuits),
        (at, body) -> {
          if (values.size() == 1) {
            body.accept(at, values.get(0).value(at));
          } else if (!values.isEmpty()) {
            at.count(at.make.of(0), count, (loop, index) -> body.accept(loop, pick(loop, index)));
          }
        });
  }

  @Override
  protected Expr stream(Code code) {
    if (call().tree().varargsElement == null) {
      return callLibrary(code);
    }
    Expr[] items = new Expr[values.size()];
    for (int i = 0; i < items.length; i++) {
      items[i] = values.get(i).expr(code).to(element());
    }
    return code.make.callStatic(call().method(), code.make.arrayOf(element(), items));
  }

  private Value pick(Code code, Expr index) {
    Type first = values.get(0).value(code).type();
    boolean boxes = true;
    for (Operand operand : values) {
      boxes &= operand.value(code) instanceof Boxed box && code.javac.same(box.type(), first);
    }
    Expr picked = null;
    boolean isSameSoFar = true;
    for (int i = values.size() - 1; i >= 0; i--) {
      Value value = values.get(i).value(code);
      Expr item = boxes ? ((Boxed) value).primitive() : value.get(code);
      isSameSoFar &= isSame(values.get(i).tree(), values.get(values.size() - 1).tree());
      picked = picked == null || isSameSoFar ? item : index.eq(i).choose(item, picked);
    }
    return boxes ? Boxed.of(code, requireNonNull(picked)) : requireNonNull(picked);
  }

  /** An analyser would report a choice between these as duplicate branches. */
  private static boolean isSame(JCExpression one, JCExpression other) {
    Object constant = one.type.constValue();
    VarSymbol variable = Syntax.local(one);
    return constant != null
        ? constant.equals(other.type.constValue())
        : variable != null && variable == Syntax.local(other);
  }
}
