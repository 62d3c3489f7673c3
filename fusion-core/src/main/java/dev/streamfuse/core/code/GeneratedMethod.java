package dev.streamfuse.core.code;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Name;
import dev.streamfuse.core.Limits;
import dev.streamfuse.core.Reason;
import dev.streamfuse.core.Refusal;
import dev.streamfuse.core.javac.CodeSize;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Mobility;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.javac.Site;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The private synthetic method that holds one pipeline's loop. Leading operands become its
 * arguments, later ones are evaluated inside it, and the locals it uses become parameters.
 */
public final class GeneratedMethod implements CodeOwner {
  private final Emission emission;
  private final JavacServices javac;
  private final MethodSymbol symbol;
  private final Code body;

  /** The operands of the pipeline, in the order of evaluation. */
  private final List<Operand> operands;

  private final boolean actsAtStart;

  private final List<VarSymbol> parameters = new ArrayList<>();
  private final List<Expr> arguments = new ArrayList<>();
  private final Map<VarSymbol, VarSymbol> captured = new HashMap<>();
  private final Map<Operand, Var> passed = new HashMap<>();
  private final List<Type> returned = new ArrayList<>();

  /** The index of the last operand that must be evaluated at the call site, in its turn. */
  private final int lastPinned;

  private @Nullable Operand lastPassedInTurn;

  public GeneratedMethod(Emission emission, Part pipeline) {
    this.emission = emission;
    operands = pipeline.all(Operand.class);
    actsAtStart = pipeline.has(Trait.ACTS_AT_START);
    javac = emission.javac;
    Site site = emission.site;
    int number = emission.rewrites.methodsOf(site.enclosingClass()).size();
    // Coverage tools ignore synthetic methods, except those named like a lambda's.
    Name name = javac.names.fromString("lambda$" + site.member() + "$fused" + number);
    long flags = Flags.PRIVATE | Flags.SYNTHETIC | (site.isStrict() ? Flags.STRICTFP : 0);
    symbol = new MethodSymbol(flags, name, null, site.enclosingClass());
    body = new Code(emission, this, null);
    int last = operands.size() - 1;
    while (last >= 0 && !(operands.get(last).isPinned() && !operands.get(last).isFunction())) {
      last--;
    }
    lastPinned = last;
  }

  static Refusal tooLarge() {
    return Limits.tooLarge(
        "The loop would exceed " + Limits.METHOD_BYTES + " bytes, which the JIT does not compile");
  }

  public Code body() {
    return body;
  }

  @Override
  public Symbol symbol() {
    return symbol;
  }

  @Override
  public Expr evaluate(Code code, Operand operand) {
    Var known = passed.get(operand);
    if (known != null) {
      return known;
    }
    int index = operands.indexOf(operand);
    if (operand.isPinned() && operand.isFunction()) {
      return pass(operand);
    }
    if (index >= 0 && code == body && body.isEmpty()) {
      lastPassedInTurn = operand;
      return pass(operand);
    }
    if (index >= 0 && index <= lastPinned) {
      throw outOfOrder();
    }
    inlines(operand.tree());
    Expr value = new UserCode(code).expression(operand.tree());
    return code.let(operand.name(), operand.type(), value);
  }

  @Override
  public void check(Code code, Operand operand, UnaryOperator<Expr> check) {
    int index = operands.indexOf(operand);
    if (index < 0 || index >= lastPinned) {
      CodeOwner.super.check(code, operand, check);
    } else if (operand == lastPassedInTurn) {
      int slot = parameters.indexOf(requireNonNull(passed.get(operand)).symbol);
      arguments.set(slot, check.apply(arguments.get(slot).to(operand.type())));
    } else {
      throw outOfOrder();
    }
  }

  @Override
  public boolean isLastToAct(Operand operand) {
    int index = operands.indexOf(operand);
    for (Operand later : operands.subList(index + 1, operands.size())) {
      if (!later.isInert()) {
        return false;
      }
    }
    return index >= 0 && !actsAtStart;
  }

  @Override
  public void inlines(JCTree tree) {
    inlinesAllBut(tree, null);
  }

  public void inlinesAllBut(JCTree tree, @Nullable JCTree excluded) {
    // The order of first use decides the constructor of an enclosing local class, so keep it.
    for (VarSymbol variable :
        Mobility.without(javac, emission.site, tree, excluded).freeVariables()) {
      if (!emission.variables.containsKey(variable) && !Operand.isPlaceholder(variable)) {
        capture(variable);
      }
    }
  }

  public void returns(Code code, @Nullable Expr value) {
    if (value != null) {
      returned.add(value.type());
    }
    if (value != null || code != body) {
      code.returns(value);
    }
  }

  /** Adds the finished method to the class, and a call of it in place of the expression. */
  public void replace(JCMethodInvocation original) {
    emission.complete();
    javac.make.at(emission.position());
    JCBlock block = body.toBlock();
    boolean usesThis = closeOver(block);
    if (CodeSize.of(block) > Limits.METHOD_BYTES) {
      throw tooLarge();
    }
    if (parameters.size() > Limits.PARAMETERS) {
      throw Limits.tooLarge("The pipeline uses more than " + Limits.PARAMETERS + " variables");
    }
    Type result = resultType(original);
    symbol.flags_field |= !usesThis ? Flags.STATIC : symbol.owner.isInterface() ? Flags.DEFAULT : 0;
    JCMethodDecl method = declare(javac, symbol, parameters, result, block);

    ScopeCheck.verify(method);

    javac.make.at(original.pos);
    Expr[] values = arguments.toArray(new Expr[0]);
    JCExpression call = body.make.callOwn(symbol, values).build();
    call.type = result.isPrimitive() ? result : original.type;
    emission.commit(original, call, method);
  }

  static JCMethodDecl declare(
      JavacServices javac,
      MethodSymbol symbol,
      List<VarSymbol> parameters,
      Type result,
      JCBlock body) {
    List<Type> types = new ArrayList<>();
    List<JCVariableDecl> declarations = new ArrayList<>();
    for (VarSymbol parameter : parameters) {
      parameter.flags_field |= Flags.PARAMETER;
      types.add(javac.erase(parameter.type));
      declarations.add(Nodes.declare(javac, parameter, null));
    }
    symbol.type = Nodes.methodType(javac, types, result);
    symbol.params = Nodes.list(parameters);
    JCMethodDecl method =
        javac.make.MethodDef(
            javac.make.Modifiers(symbol.flags_field),
            symbol.name,
            Nodes.type(javac, result),
            Nodes.none(),
            Nodes.list(declarations),
            Nodes.none(),
            body,
            null);
    method.sym = symbol;
    method.type = symbol.type;
    return method;
  }

  /** The call site casts the result as it cast the library's, unless the cast cannot fail. */
  private Type resultType(JCMethodInvocation original) {
    if (returned.size() == 1 && returned.get(0).isPrimitive()) {
      return original.type.isPrimitive() ? original.type : returned.get(0);
    }
    for (Type type : returned) {
      if (!javac.fits(type, original.type)) {
        return TreeInfo.symbol(original.meth).erasure(javac.types).getReturnType();
      }
    }
    return javac.erase(original.type);
  }

  /** Points uses of outside locals at parameters, and says whether the body needs {@code this}. */
  private boolean closeOver(JCBlock block) {
    new TreeScanner() {
      @Override
      public void visitIdent(JCIdent tree) {
        VarSymbol variable = Syntax.local(tree);
        if (variable != null && variable.owner != symbol) {
          if (emission.variables.containsKey(variable)) {
            throw new IllegalStateException("unbound use of " + variable);
          }
          tree.sym = capture(variable);
        }
      }
    }.scan(block);
    return Mobility.of(javac, emission.site, block).usesThis();
  }

  private VarSymbol capture(VarSymbol variable) {
    VarSymbol parameter = captured.get(variable);
    if (parameter == null) {
      long flags = variable.flags_field & Flags.SYNTHETIC;
      parameter = new VarSymbol(flags, variable.name, variable.type, symbol);
      captured.put(variable, parameter);
      parameters.add(parameter);
      arguments.add(new Var(javac, variable, 0));
    }
    return parameter;
  }

  private Var pass(Operand operand) {
    Var parameter = body.newVar(operand.name(), operand.type());
    parameters.add(parameter.symbol);
    arguments.add(body.make.user(operand.tree(), operand.tree().pos));
    passed.put(operand, parameter);
    return parameter;
  }

  private static Refusal outOfOrder() {
    return new Refusal(
        Reason.ARGUMENT_ORDER,
        "An argument assigns a local variable or declares a class, so it cannot be evaluated in its"
            + " turn; compute it in a local variable before the pipeline.");
  }
}
