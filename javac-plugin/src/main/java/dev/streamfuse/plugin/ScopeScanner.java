package dev.streamfuse.plugin;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCLabeledStatement;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.Tag;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import dev.streamfuse.Strategy;
import dev.streamfuse.core.javac.DeadCode;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Mobility;
import dev.streamfuse.core.javac.Site;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.call.Api;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks a class and keeps track of the scope and of the ancestors of the current tree. */
abstract class ScopeScanner extends TreeScanner {
  private final JavacServices javac;
  private final Strategy buildStrategy;
  private final Deque<JCTree> ancestors = new ArrayDeque<>();
  private Scope scope;

  ScopeScanner(JavacServices javac, Scope outermost, Strategy buildStrategy) {
    this.javac = javac;
    this.buildStrategy = buildStrategy;
    scope = outermost;
  }

  final Scope scope() {
    return scope;
  }

  @Override
  public final void scan(@Nullable JCTree tree) {
    if (tree != null) {
      Scope outer = scope;
      scope = inside(tree);
      ancestors.push(tree);
      super.scan(tree);
      ancestors.pop();
      scope = outer;
    }
  }

  private Scope inside(JCTree tree) {
    return switch (tree.getTag()) {
      case CLASSDEF, METHODDEF, VARDEF -> scope.inside(TreeInfo.symbolFor(tree), buildStrategy);
      case LABELLED ->
          scope.requesting(Annotations.requestedBy((JCLabeledStatement) tree, buildStrategy));
      case TRY -> scope.inTry();
      case BLOCK ->
          ancestors.peek() instanceof JCClassDecl
              ? scope.inInitializer(((JCBlock) tree).isStatic())
              : scope;

      default -> scope;
    };
  }

  @Override
  public final void visitBlock(JCBlock tree) {
    Scope outer = scope;
    int prologue = 0;
    int index = 0;
    for (JCStatement statement : tree.stats) {
      index++;
      if (statement instanceof JCExpressionStatement effect
          && effect.expr instanceof JCMethodInvocation call
          && Syntax.isSelf(TreeInfo.name(call.meth))) {
        prologue = index;
      }
    }
    for (JCStatement statement : tree.stats) {
      scope = prologue-- > 0 ? outer.withoutThis() : outer;
      scan(statement);
    }
    scope = outer;
  }

  /** The trees around the current one, innermost first, leaving out parentheses. */
  final List<JCTree> path() {
    List<JCTree> path = new ArrayList<>();
    for (JCTree tree : ancestors) {
      if (!tree.hasTag(Tag.PARENS)) {
        path.add(tree);
      }
    }
    return path;
  }

  final JCTree parent() {
    Iterator<JCTree> outwards = ancestors.iterator();
    outwards.next();
    return outwards.next();
  }

  /** The name of an annotation that exempts the enclosing member from an analyser, or null. */
  final @Nullable String suppression() {
    for (JCTree tree : ancestors) {
      if (tree instanceof JCClassDecl) {
        break;
      }
      String found =
          tree instanceof JCMethodDecl || tree instanceof JCVariableDecl
              ? Annotations.suppression(TreeInfo.symbolFor(tree))
              : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The site of the current tree. */
  final Site site(boolean resultIsUnboxed) {
    ClassSymbol type = requireNonNull(scope.enclosingClass());
    Site.Self self = self();
    boolean acceptsLoops =
        (self == Site.Self.AT_HAND || self == Site.Self.UNUSED)
            && !type.isDirectlyOrIndirectlyLocal()
            && !isInSwitchExpression()
            && !isInPipelineLambda();
    return new Site(
        type,
        scope.member(),
        scope.isStrict(),
        self,
        enclosingCode(),
        acceptsLoops,
        isInSwitchExpression(),
        resultIsUnboxed);
  }

  private Site.Self self() {
    JCLambda nearest = null;
    boolean isSerialized = false;
    JCTree member = null;
    for (JCTree tree : ancestors) {
      if (tree instanceof JCLambda lambda) {
        nearest = nearest == null ? lambda : nearest;
        isSerialized |= Mobility.isSerializable(javac, lambda);
      } else if (tree instanceof JCClassDecl) {
        break;
      }
      member = tree;
    }
    if (scope.thisIsOffLimits()) {
      return Site.Self.OFF_LIMITS;
    } else if (nearest != null && isSerialized) {
      return Mobility.surelyUsesThis(nearest.body) ? Site.Self.CAPTURED : Site.Self.OFF_LIMITS;
    }
    if (nearest == null || !Mobility.usesThis(nearest.body)) {
      return nearest == null && isInstanceMember(member) ? Site.Self.AT_HAND : Site.Self.UNUSED;
    }
    return Mobility.surelyUsesThis(nearest.body) ? Site.Self.AT_HAND : Site.Self.OFF_LIMITS;
  }

  private static boolean isInstanceMember(@Nullable JCTree member) {
    return member instanceof JCBlock block
        ? !block.isStatic()
        : member != null && !TreeInfo.symbolFor(member).isStatic();
  }

  private boolean isInSwitchExpression() {
    for (JCTree tree : ancestors) {
      if (tree instanceof JCSwitchExpression
          || tree instanceof JCLambda
          || tree instanceof JCClassDecl) {
        return tree instanceof JCSwitchExpression;
      }
    }
    return false;
  }

  /** A loop may take over the statements of such a lambda one by one. */
  private boolean isInPipelineLambda() {
    JCTree inner = null;
    for (JCTree tree : path()) {
      if (tree instanceof JCTypeCast) {
        continue;
      }
      if (inner instanceof JCLambda) {
        return tree instanceof JCMethodInvocation call
            && Api.declaring(TreeInfo.symbol(call.meth)) != Api.OTHER;
      }
      inner = tree;
    }
    return false;
  }

  /** Whether a constant condition rules the current tree out, so that javac drops it. */
  final boolean isDeadCode() {
    JCTree inner = null;
    for (JCTree tree : ancestors) {
      if (inner != null && DeadCode.rulesOut(tree, inner)) {
        return true;
      }
      inner = tree;
    }
    return false;
  }

  /** The tree whose bytecode the current one is part of, as {@link Site} defines it. */
  private @Nullable JCTree enclosingCode() {
    JCTree inner = null;
    for (JCTree tree : ancestors) {
      if (tree instanceof JCTry attempt && attempt.finalizer == inner) {
        return null;
      }
      if (tree instanceof JCLambda
          || tree instanceof JCClassDecl
          || (tree instanceof JCMethodDecl method && !method.sym.isConstructor())) {
        return tree;
      }
      inner = tree;
    }
    return null;
  }

  /** Whether the value of the current expression is at once unboxed. */
  final boolean isUnboxed() {
    List<JCTree> path = path();
    JCTree parent = path.get(1);
    if (!(parent instanceof JCReturn || parent instanceof JCLambda)) {
      return Syntax.unboxes(parent, path.get(0));
    }
    for (JCTree tree : path) {
      if (tree instanceof JCLambda lambda) {
        return lambda.getDescriptorType(javac.types).getReturnType().isPrimitive();
      } else if (tree instanceof JCMethodDecl method) {
        return method.sym.getReturnType().isPrimitive();
      }
    }
    return false;
  }

  /** The constant that the current expression is compared with, if it is. */
  final @Nullable Long comparedWith() {
    List<JCTree> path = path();
    if (path.get(1) instanceof JCBinary comparison && comparison.type.hasTag(TypeTag.BOOLEAN)) {
      return Syntax.integralConstant(
          TreeInfo.skipParens(comparison.lhs) == path.get(0) ? comparison.rhs : comparison.lhs);
    }
    return null;
  }
}
