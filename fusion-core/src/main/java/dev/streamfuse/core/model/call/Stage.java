package dev.streamfuse.core.model.call;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.Argument;
import dev.streamfuse.core.model.Part;
import java.util.ArrayList;
import java.util.List;

/** The model of one library call. */
public abstract class Stage implements Part {
  private final Call call;

  protected Stage(Call call) {
    this.call = call;
  }

  public final Call call() {
    return call;
  }

  /** The call's arguments, in their order. */
  protected List<? extends Argument> arguments() {
    return List.of();
  }

  @Override
  public List<? extends Part> parts() {
    return arguments();
  }

  /** The places in the source that coverage tools see as run when the call is made. */
  public List<Integer> positions() {
    List<Integer> positions = new ArrayList<>(List.of(call.position()));
    for (JCExpression argument : call.tree().args) {
      positions.add(argument.pos);
    }
    return positions;
  }

  /** Does what the library does when the call is made. */
  public void prepare(Code code) {
    Argument.prepare(code, arguments());
  }

  /** Makes the call itself on a real stream, with the arguments that {@link #prepare} evaluated. */
  public Expr onLibrary(Code code, Expr stream) {
    return stream.call(call.name(), libraryArguments(code));
  }

  /** The same for a static method. */
  protected final Expr callLibrary(Code code) {
    return code.make.callStatic(call.method(), libraryArguments(code));
  }

  private Expr[] libraryArguments(Code code) {
    List<Type> parameters = call.method().erasure(code.javac.types).getParameterTypes();
    Expr[] values = new Expr[parameters.size()];
    for (int i = 0; i < values.length; i++) {
      Type parameter = parameters.get(i);
      values[i] =
          i < arguments().size()
              ? arguments().get(i).forLibrary(code, parameter).as(parameter)
              : code.make.arrayOf(code.javac.types.elemtype(parameter));
    }
    return values;
  }
}
