package dev.streamfuse.strategies.effects;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCBreak;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCContinue;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMemberReference.ReferenceKind;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCOperatorExpression;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitch;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCYield;
import com.sun.tools.javac.tree.JCTree.Tag;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Operand;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the effects of one piece of code. Whatever it does not know counts as unknown. */
final class EffectScanner extends TreeScanner {
  private final CodeAnalysis analysis;
  private final JavacServices javac;
  private final ClassSymbol host;
  private final Effects effects = new Effects();
  private final Set<Symbol> declared = new HashSet<>();
  private final Set<Symbol> nonNull = new HashSet<>();
  private final Set<JCTree> jumpTargets = new HashSet<>();
  private Set<? extends JCTree> skipped = Set.of();
  private boolean mayReturn;
  private boolean inConstructor;

  EffectScanner(CodeAnalysis analysis, ClassSymbol host) {
    this.analysis = analysis;
    this.host = host;
    javac = analysis.javac;
  }

  /** Leaves out results that the model of a pipeline stands for. */
  EffectScanner skipping(Set<? extends JCTree> trees) {
    skipped = trees;
    return this;
  }

  /** Takes a parameter to be neither null nor of another class. */
  EffectScanner relyingOn(VarSymbol parameter) {
    if (Syntax.isEffectivelyFinal(parameter)) {
      nonNull.add(parameter);
    }
    return this;
  }

  Effects effectsOf(JCTree tree) {
    scan(tree);
    return effects;
  }

  Effects effectsOfLambda(JCLambda lambda) {
    mayReturn = true;
    for (JCVariableDecl parameter : lambda.params) {
      addParameter(parameter.sym, lambda);
    }
    return effectsOf(lambda.body);
  }

  Effects effectsOfLoopBody(JCEnhancedForLoop loop, boolean elementsAreFresh) {
    jumpTargets.add(loop);
    if (elementsAreFresh) {
      relyingOn(loop.var.sym);
    } else {
      effects.add(Effect.FAILS_ON_NULL, loop.var);
    }
    declared.add(loop.var.sym);
    return effectsOf(loop.body);
  }

  Effects effectsOfMethod(JCMethodDecl method) {
    mayReturn = true;
    inConstructor = method.sym.isConstructor();
    for (JCVariableDecl parameter : method.params) {
      declared.add(parameter.sym);
    }
    if (inConstructor) {
      JCClassDecl declaration = javac.declaration(host);
      if (declaration == null) {
        effects.addUnknown(method);
        return effects;
      }
      for (JCTree member : declaration.defs) {
        if (member instanceof JCBlock block && !block.isStatic()) {
          scan(block);
        } else if (member instanceof JCVariableDecl field && !field.sym.isStatic()) {
          scan(field.init);
        }
      }
    }
    return effectsOf(method.body);
  }

  private void addParameter(VarSymbol parameter, JCTree function) {
    declared.add(parameter);
    if (!nonNull.contains(parameter) && needsCast(parameter.type)) {
      effects.add(
          Effect.FAILS_ON_NULL, function instanceof JCLambda lambda ? lambda.body : function);
    }
  }

  private boolean needsCast(Type type) {
    return !type.isPrimitive()
        && !type.hasTag(TypeTag.VOID)
        && !javac.same(type, javac.syms.objectType);
  }

  @Override
  public void scan(@Nullable JCTree tree) {
    if (tree == null || skipped.contains(tree)) {
      return;
    }
    if (tree instanceof JCExpression && tree.type != null && tree.type.constValue() != null) {
      return;
    }
    if (!TreeKinds.isUnderstood(tree)) {
      effects.addUnknown(tree);
      return;
    }
    JCExpression target = Syntax.assignmentTarget(tree);
    if (target != null) {
      addAssignment(target, tree);
    }
    switch (tree.getTag()) {
      case THROW, ASSERT -> effects.add(Effect.FAILS, tree);
      case SWITCH -> addSwitch(((JCSwitch) tree).selector);
      case SWITCH_EXPRESSION -> addSwitch(((JCSwitchExpression) tree).selector);
      case WHILELOOP, DOLOOP, FORLOOP -> effects.add(Effect.NEVER_ENDS, tree);
      case RETURN -> addJump(mayReturn, tree);
      default -> {}
    }
    if (tree instanceof JCStatement || tree instanceof JCSwitchExpression) {
      jumpTargets.add(tree);
    }
    if (tree instanceof JCExpression value && mayUnboxNull(value)) {
      effects.add(Effect.FAILS_ON_NULL, tree);
    }
    super.scan(tree);
  }

  /** A switch on an enum fills a table, which initializes every enum that the class switches on. */
  private void addSwitch(JCExpression selector) {
    dereference(selector, selector);
    if (!JdkTypes.isValue(javac, selector.type)) {
      effects.addUnknown(selector);
    }
  }

  private boolean mayUnboxNull(JCExpression value) {
    return value.type != null
        && value.type.isReference()
        && JdkTypes.isBox(javac, value.type)
        && !(TreeInfo.symbol(value) instanceof TypeSymbol)
        && !isNonNull(value);
  }

  private boolean isNonNull(JCExpression value) {
    JCExpression bare = TreeInfo.skipParens(value);
    return bare.type.isPrimitive()
        || bare.type.constValue() != null
        || bare instanceof JCNewClass
        || bare instanceof JCBinary
        || Syntax.isSelf(bare)
        || (bare instanceof JCIdent ident && nonNull.contains(ident.sym));
  }

  private void dereference(JCExpression value, JCTree use) {
    if (!isNonNull(value)) {
      effects.add(Effect.FAILS_ON_NULL, use);
    }
  }

  private void addAssignment(JCExpression target, JCTree assignment) {
    VarSymbol local = Syntax.local(target);
    if (local != null) {
      if (!declared.contains(local)) {
        effects.add(Effect.WRITES_LOCAL, assignment);
      }
      return;
    }
    boolean initializes =
        inConstructor
            && TreeInfo.symbol(target) instanceof VarSymbol field
            && field.owner == host
            && !field.isStatic()
            && (!(target instanceof JCFieldAccess access) || Syntax.isSelf(access.selected));
    if (!initializes) {
      effects.add(Effect.WRITES, assignment);
    }
  }

  private void addJump(boolean staysInside, JCTree jump) {
    if (!staysInside) {
      effects.add(Effect.JUMPS, jump);
    }
  }

  @Override
  public void visitBreak(JCBreak tree) {
    addJump(jumpTargets.contains(tree.target), tree);
  }

  @Override
  public void visitContinue(JCContinue tree) {
    addJump(jumpTargets.contains(tree.target), tree);
  }

  @Override
  public void visitYield(JCYield tree) {
    addJump(jumpTargets.contains(tree.target), tree);
    super.visitYield(tree);
  }

  @Override
  public void visitVarDef(JCVariableDecl tree) {
    declared.add(tree.sym);
    scan(tree.init);
  }

  @Override
  public void visitLambda(JCLambda tree) {
    addImplementation(tree.type, tree);
  }

  /** A new function object initializes those of its interfaces that have default methods. */
  private void addImplementation(Type type, JCTree function) {
    if (type.isIntersection()) {
      effects.addUnknown(function);
    } else if (javac.erase(type).tsym instanceof ClassSymbol symbol && !Syntax.isJdk(symbol)) {
      analysis.addInitialization(effects, symbol, function, host);
    }
  }

  @Override
  public void visitReference(JCMemberReference tree) {
    addImplementation(tree.type, tree);
    if (tree.kind == ReferenceKind.BOUND) {
      dereference(tree.expr, tree);
      scan(tree.expr);
    }
  }

  @Override
  public void visitIdent(JCIdent tree) {
    addRead(tree.sym, tree);
  }

  @Override
  public void visitSelect(JCFieldAccess tree) {
    if ((tree.sym instanceof VarSymbol || tree.sym instanceof MethodSymbol)
        && !tree.sym.isStatic()
        && !Syntax.isSelf(tree.name)) {
      dereference(tree.selected, tree);
    }
    addRead(tree.sym, tree);
    scan(tree.selected);
  }

  private void addRead(@Nullable Symbol symbol, JCTree use) {
    if (symbol instanceof VarSymbol field && field.owner instanceof ClassSymbol owner) {
      if ((field.flags() & Flags.FINAL) == 0) {
        effects.addRead(use);
      }
      if (field.isStatic() && field.name != javac.names._class) {
        analysis.addInitialization(effects, owner, use, host);
      }
      addGenericCast(field.type, use);
    }
  }

  private void addGenericCast(Type declaredType, JCTree use) {
    if (needsCast(use.type) && !javac.same(declaredType, use.type)) {
      effects.add(Effect.FAILS_ON_NULL, use);
    }
  }

  @Override
  public void visitIndexed(JCArrayAccess tree) {
    effects.addRead(tree);
    effects.add(Effect.FAILS, tree);
    super.visitIndexed(tree);
  }

  @Override
  public void visitNewArray(JCNewArray tree) {
    if (tree.dims.nonEmpty()) {
      effects.add(Effect.FAILS, tree);
    }
    super.visitNewArray(tree);
  }

  @Override
  public void visitTypeCast(JCTypeCast tree) {
    boolean isChecked = tree.type.isPrimitive() || needsCast(tree.type);
    if (isChecked && !tree.expr.type.isPrimitive() && !javac.same(tree.expr.type, tree.type)) {
      effects.add(Effect.FAILS, tree);
    }
    scan(tree.expr);
  }

  @Override
  public void visitBinary(JCBinary tree) {
    addOperator(tree, tree.getTag(), tree.lhs, tree.rhs);
    super.visitBinary(tree);
  }

  @Override
  public void visitAssignop(JCAssignOp tree) {
    addOperator(tree, tree.getTag().noAssignOp(), tree.lhs, tree.rhs);
    super.visitAssignop(tree);
  }

  private void addOperator(
      JCOperatorExpression tree, Tag tag, JCExpression left, JCExpression right) {
    Type result = tree.operator.type.getReturnType();
    Long divisor = Syntax.integralConstant(right);
    if ((tag == Tag.DIV || tag == Tag.MOD)
        && result.isIntegral()
        && (divisor == null || divisor == 0)) {
      effects.add(Effect.FAILS, tree);
    }
    boolean concatenates = !result.isPrimitive();
    if (concatenates
        && !(JdkTypes.isValue(javac, left.type) && JdkTypes.isValue(javac, right.type))) {
      effects.addTrusted(tree);
    }
  }

  @Override
  public void visitForeachLoop(JCEnhancedForLoop tree) {
    effects.addRead(tree.expr);
    effects.add(Effect.FAILS, tree.expr);
    if (!(tree.expr.type instanceof ArrayType)) {
      effects.addUnknown(tree.expr);
    }
    super.visitForeachLoop(tree);
  }

  @Override
  public void visitTry(JCTry tree) {
    if (tree.resources.nonEmpty()) {
      effects.addUnknown(tree.resources.head);
    }
    super.visitTry(tree);
  }

  @Override
  public void visitNewClass(JCNewClass tree) {
    if (tree.def == null) {
      addCall(tree.constructor, tree.args, tree);
    } else if (Operand.createsFunction(tree)) {
      addImplementation(tree.clazz.type, tree);
    } else {
      effects.addUnknown(tree);
    }
    if (tree.encl != null) {
      dereference(tree.encl, tree);
    }
    scan(tree.encl);
    scan(tree.args);
  }

  @Override
  public void visitApply(JCMethodInvocation tree) {
    Symbol method = TreeInfo.symbol(tree.meth);
    addCall(method, tree.args, tree);
    if (!method.isConstructor()) {
      addGenericCast(method.type.getReturnType(), tree);
    }
    if (JdkMethods.classify(javac, method).combines()) {
      addBehaviours(method, tree);
    }
    scan(tree.meth);
    scan(tree.args);
  }

  private void addCall(Symbol method, List<JCExpression> arguments, JCTree call) {
    List<Type> types = new ArrayList<>();
    boolean isListed = JdkMethods.classify(javac, method) != JdkMethods.Kind.UNKNOWN;
    for (JCExpression argument : arguments) {
      types.add(argument.type);
      if (isListed && !method.isConstructor()) {
        dereference(argument, call);
      }
    }
    analysis.addCall(effects, method, types, call, host);
  }

  /** A combinator may call its functions and use up its streams, now or through its result. */
  private void addBehaviours(Symbol method, JCMethodInvocation call) {
    List<Type> parameters = method.type.getParameterTypes();
    for (int i = 0; i < parameters.size() && i < call.args.size(); i++) {
      if (JdkTypes.isBehaviour(javac, parameters.get(i))) {
        addBehaviour(call.args.get(i));
      }
    }
    if (!method.isStatic() && JdkTypes.isBehaviour(javac, method.owner.type)) {
      if (call.meth instanceof JCFieldAccess access) {
        addBehaviour(access.selected);
      } else {
        effects.addUnknown(call);
      }
    }
    if (fillsForeignArray(call)) {
      effects.add(Effect.WRITES, call);
    }
  }

  /** Whether a call of a stream is {@code toArray} with a generator that may reuse an array. */
  static boolean fillsForeignArray(JCMethodInvocation call) {
    if (call.args.size() != 1 || !TreeInfo.name(call.meth).contentEquals("toArray")) {
      return false;
    }
    JCTree generator = TreeInfo.skipParens(call.args.head);
    return generator instanceof JCMemberReference reference
        ? reference.kind != ReferenceKind.ARRAY_CTOR
        : !(generator instanceof JCLambda lambda && lambda.body instanceof JCNewArray);
  }

  private void addBehaviour(JCExpression behaviour) {
    // A call's own effects, which the scan adds anyway, include those of what it returns.
    boolean covered =
        TreeInfo.skipParens(behaviour) instanceof JCMethodInvocation call
            && analysis.returnsBehaviour(TreeInfo.symbol(call.meth));
    if (!covered) {
      effects.addAll(analysis.ofFunction(behaviour, host));
    }
  }
}
