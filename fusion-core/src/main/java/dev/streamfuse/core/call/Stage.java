package dev.streamfuse.core.call;

import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.code.Code;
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
}
