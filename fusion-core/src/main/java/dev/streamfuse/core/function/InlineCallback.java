package dev.streamfuse.core.function;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.code.Argument;
import dev.streamfuse.core.code.Boxed;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Operand;
import dev.streamfuse.core.code.Parameter;
import dev.streamfuse.core.code.UserCode;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.code.VirtualValue;
import dev.streamfuse.core.javac.JavacServices;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A lambda, or a method reference read as one, whose body is copied to where it is called. */
public final class InlineCallback implements Callback {
  /** The receiver of a bound method reference, and the variable by which the body names it. */
  record Receiver(Operand operand, VarSymbol placeholder) {}

  private final JavacServices javac;
  private final JCExpression tree;
  private final List<VarSymbol> parameters;
  private final JCTree body;
  private final Type resultType;
  private final @Nullable Receiver receiver;
  private final Results results;

  InlineCallback(
      JavacServices javac,
      JCExpression tree,
      List<VarSymbol> parameters,
      JCTree body,
      Type resultType,
      @Nullable Receiver receiver) {
    this.javac = javac;
    this.tree = tree;
    this.parameters = parameters;
    this.body = body instanceof JCExpression expression ? TreeInfo.skipParens(expression) : body;
    this.resultType = javac.erase(resultType);
    this.receiver = receiver;
    results = new Results(this.body);
  }

  static InlineCallback of(JavacServices javac, JCLambda lambda) {
    List<VarSymbol> parameters = new ArrayList<>();
    for (JCVariableDecl parameter : lambda.params) {
      parameters.add(parameter.sym);
    }
    Type result = lambda.getDescriptorType(javac.types).getReturnType();
    return new InlineCallback(javac, lambda, parameters, lambda.body, result, null);
  }

  @Override
  public JCExpression tree() {
    return tree;
  }

  public List<VarSymbol> parameters() {
    return parameters;
  }

  public JCTree body() {
    return body;
  }

  /** Every expression that may give the result, or null if they cannot be told apart. */
  public @Nullable List<JCExpression> outcomes() {
    return results.outcomes();
  }

  @Override
  public Type resultType() {
    return resultType;
  }

  @Override
  public @Nullable Type unboxedResult() {
    List<JCExpression> returned = results.returned();
    if (returned.isEmpty() || resultType.isPrimitive()) {
      return null;
    }
    Type declared = javac.unboxed(resultType);
    Type primitive = declared != null ? declared : returned.get(0).type.baseType();
    for (JCExpression result : returned) {
      if (!result.type.isPrimitive() || (declared == null && !javac.same(result.type, primitive))) {
        return null;
      }
    }
    return primitive;
  }

  @Override
  public boolean ignoresBoxIdentity() {
    return BoxUses.readOnlyValues(javac, parameters, body, resultType.isPrimitive());
  }

  @Override
  public List<Operand> parts() {
    return receiver == null ? List.of() : List.of(receiver.operand());
  }

  @Override
  public void evaluate(Code code) {
    if (receiver == null) {
      Operand.inlining(code, tree);
    } else {
      Argument.prepare(code, parts());
    }
  }

  @Override
  public Value call(Code code, Value... arguments) {
    if (parameters.size() == 1
        && !resultType.isPrimitive()
        && arguments[0] instanceof VirtualValue) {
      Value selected = parameter(code, 0).selectedFrom(arguments[0]);
      if (selected != null && javac.fits(selected.type(), resultType)) {
        return selected;
      }
    }
    bind(code, arguments);
    JCExpression only = results.only();
    if (only != null) {
      new UserCode(code).statements(results.beforeOnly());
      return UserValues.read(code, only, resultType, "mapped");
    }
    Type unboxed = unboxedResult();
    Var result = code.var("mapped", unboxed != null ? unboxed : resultType);
    eachReturn(code, (at, value) -> at.assign(result, new UserCode(at).expression(value)));
    return unboxed != null ? Boxed.of(code, code.let("value", result)) : result;
  }

  @Override
  public void run(Code code, Value... arguments) {
    run(code, statement -> null, arguments);
  }

  /** Runs a body without a result, in which the splicer replaces some statements. */
  public void run(Code code, UserCode.Splicer splicer, Value... arguments) {
    bind(code, arguments);
    if (body instanceof JCExpression expression) {
      JCStatement statement = javac.make.at(TreeInfo.getStartPos(expression)).Exec(expression);
      new UserCode(code, splicer).statements(List.of(statement));
    } else {
      eachReturn(code, splicer, (at, value) -> {});
    }
  }

  /**
   * Runs the body, and hands each of its {@link #outcomes} to the writer instead of evaluating it.
   */
  public void branch(Code code, BiConsumer<Code, JCExpression> writer, Value... arguments) {
    bind(code, arguments);
    JCExpression only = results.only();
    if (only != null) {
      new UserCode(code).statements(results.beforeOnly());
      split(code, only, writer);
    } else {
      eachReturn(code, (at, value) -> split(at, value, writer));
    }
  }

  private void split(Code code, JCExpression result, BiConsumer<Code, JCExpression> writer) {
    if (TreeInfo.skipParens(result) instanceof JCConditional conditional) {
      code.ifElse(
          new UserCode(code).expression(conditional.cond).to(javac.syms.booleanType),
          then -> split(then, conditional.truepart, writer),
          otherwise -> split(otherwise, conditional.falsepart, writer));
    } else {
      writer.accept(code, TreeInfo.skipParens(result));
    }
  }

  private void eachReturn(Code code, BiConsumer<Code, JCExpression> writer) {
    eachReturn(code, statement -> null, writer);
  }

  private void eachReturn(
      Code code, UserCode.Splicer others, BiConsumer<Code, JCExpression> writer) {
    code.block(
        "lambda",
        (block, end) -> {
          UserCode.Splicer splicer =
              statement -> {
                if (!(statement instanceof JCReturn exit)) {
                  return others.replacing(statement);
                }
                return at -> {
                  if (exit.expr != null) {
                    writer.accept(at, exit.expr);
                  }
                  at.jump(end);
                };
              };
          new UserCode(block, splicer).statements(((JCBlock) body).stats);
        });
  }

  /** Arguments beyond those given stay unbound; the caller replaces every use of them. */
  private void bind(Code code, Value... arguments) {
    if (receiver != null) {
      receiver.operand().standFor(code, receiver.placeholder());
    }
    for (int i = 0; i < arguments.length; i++) {
      parameter(code, i).bind(arguments[i]);
    }
  }

  private Parameter parameter(Code code, int index) {
    return new Parameter(code, parameters.get(index), body, resultType.isPrimitive());
  }
}
