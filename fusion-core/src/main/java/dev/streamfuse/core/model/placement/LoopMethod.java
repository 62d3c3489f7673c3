package dev.streamfuse.core.model.placement;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.Limits;
import dev.streamfuse.core.Refusal;
import dev.streamfuse.core.code.Captures;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.CodeOwner;
import dev.streamfuse.core.code.Emission;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Releases;
import dev.streamfuse.core.code.Temporaries;
import dev.streamfuse.core.code.UserExpression;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.code.user.Placeholders;
import dev.streamfuse.core.code.user.UserMethods;
import dev.streamfuse.core.javac.CodeSize;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Mobility;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Part;
import dev.streamfuse.core.model.Trait;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The private synthetic method that holds one pipeline's loop. Operands stay where the user wrote
 * them, as its arguments, and what the library does between two of them goes around the first:
 *
 * <pre>{@code
 * rows().stream().skip(offset()).limit(size()).count()
 *
 * fused$m$0(fused$open(rows()), fused$requireCount(offset()), size())
 * }</pre>
 *
 * An operand whose turn comes after any other generated code moves into a method of its own.
 */
public final class LoopMethod implements CodeOwner {
  private final Emission emission;
  private final JavacServices javac;
  private final MethodSymbol symbol;
  private final Code body;
  private final Captures captures;

  /** The operands that the pipeline evaluates once, in their order. */
  private final List<Operand> operands = new ArrayList<>();

  private final boolean actsAtStart;

  private final List<VarSymbol> parameters = new ArrayList<>();
  private final List<Expr> arguments = new ArrayList<>();
  private final Map<UserExpression, Var> passed = new LinkedHashMap<>();
  private final List<Type> returned = new ArrayList<>();

  /** The variables of ours in the user's method that only this call reads. */
  private final List<VarSymbol> handedOver = new ArrayList<>();

  private boolean mustBeStatic;

  public LoopMethod(Emission emission, Part pipeline) {
    this.emission = emission;

    for (Operand operand : pipeline.all(Operand.class)) {
      if (!operand.isInLambda()) {
        operands.add(operand);
      }
    }
    actsAtStart = pipeline.has(Trait.ACTS_AT_START);
    javac = emission.javac;
    symbol = emission.methods.forOwnCode();
    body = new Code(emission, this);
    captures = new Captures(javac, symbol, this::passCaptured);
  }

  private void passCaptured(VarSymbol variable, VarSymbol parameter) {
    if (emission.variables.containsKey(variable)) {
      throw new IllegalStateException("unbound use of " + variable);
    }
    parameters.add(parameter);
    arguments.add(body.make.read(variable, parameter.type));
    if ((variable.flags() & Flags.SYNTHETIC) != 0 && !variable.type.isPrimitive()) {
      handedOver.add(variable);
    }
  }

  public Code body() {
    return body;
  }

  @Override
  public Symbol symbol() {
    return symbol;
  }

  @Override
  public Expr evaluate(Code code, UserExpression operand) {
    boolean inTurn = code == body && body.isEmpty();
    // Making a function links it, which a branch that is not taken must not do.
    boolean isInert =
        operand.isInert() && (code == body || !Operand.createsFunction(operand.tree()));
    boolean needsOwnStack = !isInert && Mobility.needsItsOwnStack(operand.tree());
    if (isInert || (inTurn && !needsOwnStack)) {
      return pass(operand);
    }
    if (operand.isMovable()) {
      moves(operand.tree());
      return UserMethods.operand(code, operand);
    }
    // The first argument of a static method has nothing of ours below it on the stack.
    if (inTurn && arguments.isEmpty() && !emission.isOnThis()) {
      mustBeStatic = true;
      return pass(operand);
    }
    throw Refusal.outOfOrder();
  }

  @Override
  public boolean appliesAtCall(Code code, UserExpression operand) {
    if (code != body || !body.isEmpty() || !passed.containsKey(operand)) {
      return false;
    }
    // It pays if a later operand can then stay at the call, and is right if none has run yet.
    boolean pays = false;
    for (Operand later : after(operand)) {
      if (!later.isInert() && passed.containsKey(later)) {
        return false;
      }
      pays |= !later.isInert();
    }
    return pays;
  }

  @Override
  public @Nullable Expr apply(
      Code code, UserExpression operand, Expr value, UnaryOperator<Expr> action) {
    if (!appliesAtCall(code, operand)) {
      return action.apply(value);
    }
    Var parameter = requireNonNull(passed.get(operand));
    int slot = parameters.indexOf(parameter.symbol);
    Expr argument = arguments.get(slot);
    arguments.set(slot, action.apply(argument.to(parameter.type())));
    return null;
  }

  @Override
  public boolean isLastToAct(UserExpression operand) {
    for (Operand later : after(operand)) {
      if (!later.isInert() || later.isChecked()) {
        return false;
      }
    }
    return !operand.isInLambda() && !actsAtStart;
  }

  private List<Operand> after(UserExpression operand) {
    int index = operand instanceof Operand known ? operands.indexOf(known) : -1;
    return index < 0 ? List.of() : operands.subList(index + 1, operands.size());
  }

  @Override
  public void moves(JCTree tree) {
    // The order of first use decides the constructor of an enclosing local class, so keep it.
    for (VarSymbol variable : Mobility.of(javac, emission.site, tree).freeVariables()) {
      if (!emission.variables.containsKey(variable) && !Placeholders.isOne(variable)) {
        captures.capture(variable);
      }
    }
  }

  public void returns(Code code, @Nullable Expr value) {
    if (value != null) {
      returned.add(javac.standIn(value.type()));
    }
    if (value != null || code != body) {
      code.returns(value);
    }
  }

  /**
   * Adds the finished method to the class, and a call of it in place of the expression.
   *
   * @param releasesValues whether to let go of each value as soon as no step needs it
   */
  public void replace(JCMethodInvocation original, boolean releasesValues, boolean onThis) {
    emission.complete();
    javac.make.at(emission.position());
    JCBlock block = body.toBlock();
    captures.closeOver(block);
    Temporaries.drop(javac, block);
    if (releasesValues) {
      new Releases(body.make, javac).beforeUserCode(block, ownedParameters());
    }
    if (CodeSize.of(block) > Limits.METHOD_BYTES) {
      throw Limits.loopTooLarge();
    }
    // A used stream has let go of its source, so the variables that stood for it do too.
    for (VarSymbol variable : handedOver) {
      parameters.add(body.newVar("released", javac.syms.objectType).symbol);
      arguments.add(body.make.clear(variable));
    }
    Type result = resultType(original);
    emission.methods.define(symbol, parameters, result, block, onThis);
    if (mustBeStatic && !symbol.isStatic()) {
      throw Refusal.outOfOrder();
    }
    javac.make.at(original.pos);
    JCExpression call = body.make.callOwn(symbol, arguments.toArray(new Expr[0])).build();
    call.type = result.isPrimitive() ? result : original.type;
    emission.commit(original, call);
  }

  /** The parameters whose values the caller does not hold on to anyway. */
  private List<VarSymbol> ownedParameters() {
    List<VarSymbol> owned = new ArrayList<>();
    passed.forEach(
        (operand, parameter) -> {
          if (!operand.isInert()) {
            owned.add(parameter.symbol);
          }
        });
    for (VarSymbol variable : handedOver) {
      owned.add(captures.capture(variable));
    }
    return owned;
  }

  /** The call site casts the result as it cast the library's, unless the cast cannot fail. */
  private Type resultType(JCMethodInvocation original) {
    if (returned.size() == 1 && returned.get(0).isPrimitive()) {
      return original.type.isPrimitive() ? original.type : returned.get(0);
    }
    boolean fits = javac.isAlwaysPresent(original.type);
    for (Type type : returned) {
      fits = fits && javac.fits(type, original.type);
    }
    return fits
        ? javac.erase(original.type)
        : TreeInfo.symbol(original.meth).erasure(javac.types).getReturnType();
  }

  private Var pass(UserExpression operand) {
    Var parameter = body.newVar(operand.name(), operand.type());
    parameters.add(parameter.symbol);
    arguments.add(body.make.operand(operand));
    passed.put(operand, parameter);
    return parameter;
  }
}
