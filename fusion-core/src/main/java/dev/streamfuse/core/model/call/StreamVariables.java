package dev.streamfuse.core.model.call;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCForLoop;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Mobility;
import dev.streamfuse.core.javac.Site;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the local variables that hold a stream for one use, which is reached at most once. Before
 * that use, statements such as {@code s = s.filter(..)} may add stages.
 */
public final class StreamVariables {
  /**
   * A statement that builds a part of the stream in a variable.
   *
   * @param value the stream that it assigns
   * @param isConditional whether the variable's use can be reached without it
   * @param capturesOutlive whether all that its lambdas capture can still be read at that use
   */
  public record Assignment(
      JCStatement statement,
      JCVariableDecl variable,
      JCExpression value,
      boolean isConditional,
      boolean capturesOutlive) {}

  private static final class Candidate {
    final JCVariableDecl variable;
    final JCBlock block;
    final JCTree repeater;
    final @Nullable JCTree guard;
    final List<Assignment> assignments = new ArrayList<>();
    @Nullable JCTree use;

    Candidate(Assignment first, JCBlock block, JCTree repeater, @Nullable JCTree guard) {
      variable = first.variable();
      this.block = block;
      this.repeater = repeater;
      this.guard = guard;
      assignments.add(first);
    }
  }

  private final JavacServices javac;
  private final JCTree root;
  private @Nullable Map<Symbol, Candidate> candidates;

  public StreamVariables(JavacServices javac, JCTree root) {
    this.javac = javac;
    this.root = root;
  }

  /** The declaration and the later assignments of a variable, if the tree is its one use. */
  public @Nullable List<Assignment> usedOnlyBy(JCTree tree, Site site) {
    VarSymbol variable = Syntax.local(tree);
    // Moving code between statements would reorder what a local class or a lambda captures.
    if (variable == null || !Syntax.isStream(variable.type) || site.exposesCaptureOrder()) {
      return null;
    }
    Candidate candidate = candidates().get(variable);
    return candidate != null && candidate.use == tree ? candidate.assignments : null;
  }

  /** Whether a terminal call further on may yet take over what is assigned to the variable. */
  public boolean mayJoinItsUse(@Nullable Symbol variable) {
    return variable instanceof VarSymbol
        && Syntax.isStream(variable.type)
        && candidates().containsKey(variable);
  }

  private Map<Symbol, Candidate> candidates() {
    if (candidates == null) {
      Scanner scanner = new Scanner();
      scanner.scan(root);
      candidates = scanner.found;
    }
    return candidates;
  }

  private final class Scanner extends TreeScanner {
    private final Map<Symbol, Candidate> found = new HashMap<>();

    /** The locals that are declared without a value, and so may get one only in a branch. */
    private final Set<Symbol> blank = new HashSet<>();

    /** The innermost construct that can run its contents again. */
    private JCTree repeater = root;

    /** The innermost try, after which a half-made assignment could be seen. */
    private @Nullable JCTree guard;

    @Override
    public void scan(@Nullable JCTree tree) {
      if (tree == null) {
        return;
      }
      JCTree outerRepeater = repeater;
      JCTree outerGuard = guard;
      switch (tree.getTag()) {
        case LAMBDA, CLASSDEF, WHILELOOP, DOLOOP -> repeater = tree;
        case TRY -> guard = tree;
        default -> {}
      }
      JCExpression target = Syntax.assignmentTarget(tree);
      if (target != null) {
        found.remove(Syntax.local(target));
      }
      super.scan(tree);
      repeater = outerRepeater;
      guard = outerGuard;
    }

    @Override
    public void visitForLoop(JCForLoop tree) {
      scan(tree.init);
      repeater = tree;
      scan(tree.cond);
      scan(tree.step);
      scan(tree.body);
    }

    @Override
    public void visitForeachLoop(JCEnhancedForLoop tree) {
      scan(tree.expr);
      repeater = tree;
      scan(tree.body);
    }

    @Override
    public void visitBlock(JCBlock tree) {
      for (JCStatement statement : tree.stats) {
        scan(statement);
        if (statement instanceof JCVariableDecl variable && mayHold(variable)) {
          Assignment first = new Assignment(variable, variable, variable.init, false, true);
          found.put(variable.sym, new Candidate(first, tree, repeater, guard));
        }
      }
    }

    private boolean mayHold(JCVariableDecl variable) {
      return variable.init != null
          && Syntax.isStream(variable.sym.type)
          && variable.mods.annotations.isEmpty()
          && variable.sym.getRawTypeAttributes().isEmpty()
          && variable.sym.owner instanceof MethodSymbol
          && !Mobility.hasSerializableFunction(javac, variable.init);
    }

    @Override
    public void visitCase(JCCase tree) {
      // A later case has these in scope, without their values.
      for (JCStatement statement : tree.stats) {
        if (statement instanceof JCVariableDecl variable) {
          blank.add(variable.sym);
        }
      }
      super.visitCase(tree);
    }

    @Override
    public void visitVarDef(JCVariableDecl tree) {
      if (tree.init == null && (tree.sym.flags() & Flags.PARAMETER) == 0) {
        blank.add(tree.sym);
      }
      super.visitVarDef(tree);
    }

    @Override
    public void visitExec(JCExpressionStatement tree) {
      Candidate candidate =
          tree.expr instanceof JCAssign assign ? found.get(Syntax.local(assign.lhs)) : null;
      List<JCExpression> arguments =
          candidate == null ? null : stageArguments(((JCAssign) tree.expr).rhs, candidate);
      if (candidate == null || arguments == null) {
        super.visitExec(tree);
        return;
      }
      int before = candidate.assignments.size();
      arguments.forEach(this::scan);
      JCExpression value = ((JCAssign) tree.expr).rhs;
      if (candidate.use != null
          || candidate.assignments.size() != before
          || candidate.repeater != repeater
          || candidate.guard != guard
          || Mobility.hasSerializableFunction(javac, value)) {
        found.remove(candidate.variable.sym);
        return;
      }
      boolean isConditional = !candidate.block.stats.contains(tree);
      candidate.assignments.add(
          new Assignment(
              tree,
              candidate.variable,
              value,
              isConditional,
              !isConditional || outlives(value, candidate)));
    }

    /**
     * The arguments of a chain of stages that starts from the variable, or null for another value.
     */
    private @Nullable List<JCExpression> stageArguments(JCExpression value, Candidate candidate) {
      List<JCExpression> arguments = new ArrayList<>();
      JCExpression rest = TreeInfo.skipParens(value);
      while (rest instanceof JCMethodInvocation call
          && call.meth instanceof JCFieldAccess access
          && Api.declaring(access.sym) == Api.STREAM
          && !access.sym.isStatic()
          && Syntax.isStream(access.selected.type)
          && Syntax.isStream(access.sym.type.getReturnType())) {
        arguments.addAll(0, call.args);
        rest = TreeInfo.skipParens(access.selected);
      }
      return Syntax.local(rest) == candidate.variable.sym ? arguments : null;
    }

    private boolean outlives(JCExpression value, Candidate candidate) {
      return !Syntax.contains(
          value,
          tree -> {
            VarSymbol local = Syntax.local(tree);
            return local != null
                && local.pos < TreeInfo.getStartPos(value)
                && (local.pos > candidate.variable.pos || blank.contains(local));
          });
    }

    @Override
    public void visitIdent(JCIdent tree) {
      Candidate candidate = found.get(tree.sym);
      if (candidate != null && (candidate.use != null || candidate.repeater != repeater)) {
        found.remove(tree.sym);
      } else if (candidate != null) {
        candidate.use = tree;
      }
    }
  }
}
