package dev.streamfuse.core.model.function;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.Limits;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.NullChecks;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.user.UserCode;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Part;
import dev.streamfuse.core.model.call.CallReader;
import dev.streamfuse.core.model.call.Definitions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function in a constant or an effectively final local, whose initializer the loop calls. */
final class NamedCallback implements Callback {
  private final JCExpression name;
  private final Callback function;

  /** Set for a constant, which is null if it is read before its class has set it. */
  private final @Nullable Operand constant;

  private NamedCallback(JCExpression name, Callback function, @Nullable Operand constant) {
    this.name = name;
    this.function = function;
    this.constant = constant;
  }

  /**
   * Null unless the initializer is made of lambdas and references alone, and so evaluates nothing.
   */
  static @Nullable Callback read(CallReader reader, JCExpression name, Operand.Check check) {
    Definitions definitions = reader.definitions();
    JCExpression initializer =
        definitions == null ? null : definitions.function(name, reader.site());
    boolean isLocal = Syntax.local(name) != null;
    // The loop captures what the initializer names, in place of the variable.
    if (initializer == null
        || reader.depth() >= Limits.NESTING
        || (isLocal && reader.site().exposesCaptureOrder())) {
      return null;
    }
    Callback function = Callbacks.known(reader.inLambda(), initializer, Operand.Check.NOT_NULL);
    if (function == null || !function.all(Operand.class).isEmpty()) {
      return null;
    }
    return new NamedCallback(
        name, function, isLocal ? null : reader.operand(name, name.type, "function", check));
  }

  @Override
  public JCExpression tree() {
    return name;
  }

  @Override
  public Type resultType() {
    return function.resultType();
  }

  @Override
  public @Nullable Type unboxedResult() {
    return function.unboxedResult();
  }

  @Override
  public boolean ignoresBoxIdentity() {
    return function.ignoresBoxIdentity();
  }

  @Override
  public List<Part> parts() {
    return constant == null ? List.of(function) : List.of(constant, function);
  }

  @Override
  public void evaluate(Code code) {
    if (constant != null) {
      constant.evaluate(code);
    }
    // A local that nothing read any more would be reported as a dead store.
    code.owner.moves(name);
    function.evaluate(code);
  }

  @Override
  public void check(Code code) {
    if (constant != null) {
      constant.check(code);
    }
  }

  @Override
  public Value call(Code code, Value... arguments) {
    requireSet(code);
    return function.call(code, arguments);
  }

  @Override
  public void run(Code code, Value... arguments) {
    requireSet(code);
    function.run(code, arguments);
  }

  @Override
  public void standIn(Code code, UserCode copy) {
    if (constant != null) {
      copy.substitute(name, constant.expr(code));
    }
  }

  private void requireSet(Code code) {
    if (constant != null && !constant.isChecked()) {
      code.run(NullChecks.require(code, constant.expr(code)));
    }
  }
}
