package dev.streamfuse.core.model.function;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.Limits;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Lambdas;
import dev.streamfuse.core.code.NullChecks;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.user.Parameter;
import dev.streamfuse.core.code.user.UserCode;
import dev.streamfuse.core.code.user.UserMethods;
import dev.streamfuse.core.code.value.Boxed;
import dev.streamfuse.core.code.value.VirtualValue;
import dev.streamfuse.core.javac.CodeSize;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Mobility;
import dev.streamfuse.core.javac.Site;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Argument;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.call.CallReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A lambda or method reference that the loop calls without a function object. A lambda's body goes
 * into a method of its own, and is cut up only where the loop takes over a part of it.
 */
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
  private final boolean isInLambda;

  InlineCallback(
      CallReader reader,
      JCExpression tree,
      List<VarSymbol> parameters,
      JCTree body,
      Type resultType,
      @Nullable Receiver receiver) {
    javac = reader.javac();
    isInLambda = reader.isInLambda();
    this.tree = tree;
    this.parameters = parameters;
    this.body = body instanceof JCExpression expression ? TreeInfo.skipParens(expression) : body;
    this.resultType = javac.erase(resultType);
    this.receiver = receiver;
    results = new Results(this.body);
  }

  public static InlineCallback of(CallReader reader, JCLambda lambda) {
    List<VarSymbol> parameters = new ArrayList<>();
    for (JCVariableDecl parameter : lambda.params) {
      parameters.add(parameter.sym);
    }
    Type result = lambda.getDescriptorType(reader.javac().types).getReturnType();
    return new InlineCallback(reader, lambda, parameters, lambda.body, result, null);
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

  /** Whether it stands in another lambda of its pipeline. */
  public boolean isInLambda() {
    return isInLambda;
  }

  /** Whether it may be cut up. A piece of dead code would get a method, and be linked. */
  public boolean canBePasted() {
    return CodeSize.of(body) <= Limits.PASTED_LAMBDA_BYTES && !Mobility.mayHaveDeadCode(body);
  }

  /** Every expression that may give the result, or null if they cannot be told apart. */
  public @Nullable List<JCExpression> outcomes() {
    return canBePasted() ? results.outcomes() : null;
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
      code.owner.moves(tree);
    } else {
      Argument.prepare(code, parts());
    }
  }

  @Override
  public Value call(Code code, Value... arguments) {
    code.emission.placedFunctions.add(tree);
    if (parameters.size() == 1
        && !resultType.isPrimitive()
        && arguments[0] instanceof VirtualValue) {
      Value selected = parameter(code, 0).selectedFrom(arguments[0]);
      if (selected != null && javac.fits(selected.type(), resultType)) {
        return selected;
      }
    }
    JCExpression only = results.only();
    if (only != null
        && (isReference() || (canBePasted() && UserValues.isTuple(code, only, resultType)))) {
      bind(code, arguments);
      paste(code, statement -> null).statements(results.beforeOnly());
      return UserValues.read(code, only, resultType, "mapped");
    }
    Type unboxed = unboxedResult();
    Expr result = callMethod(code, unboxed != null ? unboxed : resultType, arguments);
    return unboxed != null ? Boxed.of(code, result) : result;
  }

  @Override
  public Value callToStore(Code code, Value... arguments) {
    if (isReference() || unboxedResult() != null) {
      return call(code, arguments);
    }
    code.emission.placedFunctions.add(tree);
    return callMethod(code, resultType, arguments);
  }

  @Override
  public void run(Code code, Value... arguments) {
    if (isReference()) {
      run(code, statement -> null, arguments);
    } else {
      code.run(callMethod(code, resultType, arguments));
    }
  }

  /** Pastes a body without a result, in which the splicer replaces some statements. */
  public void run(Code code, UserCode.Splicer splicer, Value... arguments) {
    bind(code, arguments);
    if (body instanceof JCExpression expression) {
      JCStatement statement = javac.make.at(TreeInfo.getStartPos(expression)).Exec(expression);
      paste(code, splicer).statements(List.of(statement));
    } else {
      eachReturn(code, splicer, (at, value) -> {});
    }
  }

  /** Whether javac would have made a method of this class for it. */
  public boolean needsHost(Site site) {
    return !(tree instanceof JCMemberReference reference)
        || Syntax.becomesLambda(javac, site.enclosingClass(), reference);
  }

  @Override
  public Expr forLibrary(Code code, Type parameter) {
    return needsHost(code.emission.site)
        ? asObject(code)
        : Callback.super.forLibrary(code, parameter);
  }

  @Override
  public void standIn(Code code, UserCode copy) {
    if (needsHost(code.emission.site)) {
      copy.substitute(tree, asObject(code));
    } else {
      Callback.super.standIn(code, copy);
    }
  }

  /**
   * A function object that calls the lambda's method, and captures {@code this} only if that does.
   */
  public Expr asObject(Code code) {
    if (receiver != null) {
      code.run(NullChecks.ofReceiver(code, receiver.operand().expr(code)));
    }
    return Lambdas.lasting(
        code,
        tree.type,
        (inside, given) -> {
          Value[] arguments = given.toArray(new Value[0]);
          if (!resultType.hasTag(TypeTag.VOID)) {
            return call(inside, arguments);
          }
          run(inside, arguments);
          return null;
        });
  }

  /** Makes sure that the class has the lambda's code, even if the loop never needs it. */
  public void keepCode(Code code) {
    if (!isReference() && !isInLambda && code.emission.placedFunctions.add(tree)) {
      UserMethods.keepUncalled(code, parameters, body, resultType);
    }
  }

  private Expr callMethod(Code code, Type result, Value... arguments) {
    bind(code, false, arguments);
    return UserMethods.lambda(code, parameters, body, result);
  }

  private boolean isReference() {
    return tree instanceof JCMemberReference;
  }

  private static UserCode paste(Code code, UserCode.Splicer splicer) {
    return new UserCode(code, splicer).movingExpressions();
  }

  /**
   * Runs the body, and hands each of its {@link #outcomes} to the writer instead of evaluating it.
   */
  public void branch(Code code, BiConsumer<Code, JCExpression> writer, Value... arguments) {
    bind(code, arguments);
    JCExpression only = results.only();
    if (only != null) {
      paste(code, statement -> null).statements(results.beforeOnly());
      split(code, only, writer);
    } else {
      eachReturn(code, (at, value) -> split(at, value, writer));
    }
  }

  private void split(Code code, JCExpression result, BiConsumer<Code, JCExpression> writer) {
    if (TreeInfo.skipParens(result) instanceof JCConditional conditional) {
      code.ifElse(
          UserMethods.expression(code, conditional.cond, javac.syms.booleanType)
              .to(javac.syms.booleanType),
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
          paste(block, splicer).statements(((JCBlock) body).stats);
        });
  }

  private void bind(Code code, Value... arguments) {
    bind(code, body instanceof JCBlock, arguments);
  }

  /** Arguments beyond those given stay unbound; the caller replaces every use of them. */
  private void bind(Code code, boolean forPastedStatements, Value... arguments) {
    code.emission.placedFunctions.add(tree);
    if (receiver != null) {
      receiver.operand().standFor(code, receiver.placeholder());
    }
    for (int i = 0; i < arguments.length; i++) {
      Parameter parameter = parameter(code, i);
      (forPastedStatements ? parameter.pasted() : parameter).bind(arguments[i]);
    }
  }

  private Parameter parameter(Code code, int index) {
    return new Parameter(code, parameters.get(index), body, resultType.isPrimitive());
  }
}
