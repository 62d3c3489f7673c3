package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCBindingPattern;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCParens;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeTranslator;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Drops the variables of a generated method that only pass a value on. Stages name every value, so
 * that each is computed once and in its turn; here the names go that nothing needs.
 *
 * <pre>{@code
 * String element = next(); String copy = element; int length = copy.length(); sum = sum + length;
 *
 * sum = sum + next().length();
 * }</pre>
 */
public final class Temporaries {
  /** How far the evaluation of some code gets without doing anything. */
  private enum Reach {
    /** It reads the variable first. */
    VARIABLE,
    /** It does nothing at all. */
    END,
    BLOCKED
  }

  private final JavacServices javac;
  private final Map<Symbol, List<JCIdent>> reads = new HashMap<>();
  private final Set<Symbol> assigned = new HashSet<>();
  private final List<JCBlock> blocks = new ArrayList<>();

  private Temporaries(JavacServices javac) {
    this.javac = javac;
  }

  public static void drop(JavacServices javac, JCBlock body) {
    Temporaries temporaries = new Temporaries(javac);
    Syntax.forEach(body, temporaries::note);
    for (JCBlock block : temporaries.blocks) {
      temporaries.dropIn(block);
    }
    temporaries.returnDirectly(body);
  }

  /** Turns {@code if (c) x = a; else x = b; return x;} into two returns. */
  private void returnDirectly(JCBlock body) {
    List<JCStatement> statements = new ArrayList<>(body.stats);
    int last = statements.size() - 1;
    VarSymbol result =
        last > 0 && statements.get(last) instanceof JCReturn exit && exit.expr != null
            ? Syntax.local(exit.expr)
            : null;
    if (result == null || !(statements.get(last - 1) instanceof JCIf choice)) {
      return;
    }
    JCAssign one = lastAssignment(choice.thenpart, result);
    JCAssign other = lastAssignment(choice.elsepart, result);
    // Its only other mentions are the targets of those two assignments.
    if (one != null && other != null && readsOf(result).size() == 3) {
      statements.remove(last);
      statements.removeIf(
          statement ->
              statement instanceof JCVariableDecl variable
                  && variable.sym == result
                  && variable.init == null);
      returnAtEnd((JCBlock) choice.thenpart, one);
      returnAtEnd((JCBlock) choice.elsepart, other);
      body.stats = Nodes.list(statements);
    }
  }

  private static @Nullable JCAssign lastAssignment(
      @Nullable JCStatement branch, VarSymbol variable) {
    return branch instanceof JCBlock block
            && block.stats.last() instanceof JCExpressionStatement effect
            && effect.expr instanceof JCAssign assign
            && Syntax.local(assign.lhs) == variable
        ? assign
        : null;
  }

  private void returnAtEnd(JCBlock block, JCAssign assignment) {
    List<JCStatement> statements = new ArrayList<>(block.stats);
    statements.set(statements.size() - 1, javac.make.at(assignment.pos).Return(assignment.rhs));
    block.stats = Nodes.list(statements);
    dropIn(block);
  }

  private void note(JCTree tree) {
    JCExpression target = Syntax.assignmentTarget(tree);
    if (target instanceof JCIdent name) {
      assigned.add(name.sym);
    } else if (tree instanceof JCIdent name && Syntax.local(name) != null) {
      reads.computeIfAbsent(name.sym, variable -> new ArrayList<>()).add(name);
    } else if (tree instanceof JCBlock block) {
      blocks.add(block);
    }
  }

  private void dropIn(JCBlock block) {
    List<JCStatement> kept = new ArrayList<>();
    for (JCStatement statement : block.stats) {
      if (statement instanceof JCVariableDecl variable
          && isTemporary(variable)
          && forwardsCopy(variable)) {
        continue;
      }
      while (!kept.isEmpty()
          && kept.get(kept.size() - 1) instanceof JCVariableDecl before
          && (isTemporary(before) || isOnlyStored(before, statement))
          && movesInto(before, statement)) {
        kept.remove(kept.size() - 1);
      }
      kept.add(statement);
    }
    block.stats = Nodes.list(kept);
  }

  /** A variable that a debugger shows stays. So does one whose declaration converts its value. */
  private boolean isTemporary(JCVariableDecl variable) {
    if (!namesOneValue(variable)) {
      return false;
    }
    Type declared = Syntax.declaredType(javac, variable.init);
    return javac.same(variable.sym.type, variable.init.type)
        && (declared == null || javac.same(variable.sym.type, declared));
  }

  private boolean namesOneValue(JCVariableDecl variable) {
    return (variable.sym.flags() & Flags.SYNTHETIC) != 0
        && variable.init != null
        && !assigned.contains(variable.sym);
  }

  /**
   * Whether the statement copies the variable to one of its type, which converts the value alike.
   */
  private boolean isOnlyStored(JCVariableDecl variable, JCStatement statement) {
    return namesOneValue(variable)
        && statement instanceof JCExpressionStatement effect
        && effect.expr instanceof JCAssign assign
        && Syntax.local(assign.rhs) == variable.sym
        && javac.same(assign.lhs.type, variable.sym.type);
  }

  private boolean forwardsCopy(JCVariableDecl copy) {
    VarSymbol original = Syntax.local(copy.init);
    if (original == null || assigned.contains(original)) {
      return false;
    }
    List<JCIdent> uses = readsOf(copy.sym);
    for (JCIdent use : uses) {
      use.sym = original;
      use.name = original.name;
    }
    readsOf(original).remove(TreeInfo.skipParens(copy.init));
    readsOf(original).addAll(uses);
    return true;
  }

  private List<JCIdent> readsOf(Symbol variable) {
    return reads.computeIfAbsent(variable, unread -> new ArrayList<>());
  }

  /** Puts the value in place of its one use, if the statement does nothing before that. */
  private boolean movesInto(JCVariableDecl variable, JCStatement statement) {
    List<JCIdent> uses = readsOf(variable.sym);
    JCExpression first = firstEvaluated(statement);
    if (uses.size() != 1
        || first == null
        || reach(first, uses.get(0)) != Reach.VARIABLE
        || !javac.same(uses.get(0).type, variable.sym.type)
        // From such a type javac takes its cue to cast the object of a call.
        || javac.types.skipTypeVars(uses.get(0).type, false).isCompound()
        || Syntax.contains(variable.init, Temporaries::needsStatement)) {
      return false;
    }
    new TreeTranslator() {
      @Override
      public void visitIdent(JCIdent tree) {
        result = tree == uses.get(0) ? variable.init : tree;
      }

      @Override
      public void visitBlock(JCBlock tree) {
        result = tree;
      }
    }.translate(statement);
    return true;
  }

  /** Such code may change a variable that is read before it, or is best run on an empty stack. */
  private static boolean needsStatement(JCTree tree) {
    return Syntax.assignmentTarget(tree) != null
        || tree instanceof JCConditional
        || tree instanceof JCSwitchExpression
        || tree instanceof JCBindingPattern;
  }

  private static @Nullable JCExpression firstEvaluated(JCStatement statement) {
    if (statement instanceof JCVariableDecl variable) {
      return variable.init;
    } else if (statement instanceof JCExpressionStatement effect) {
      return effect.expr instanceof JCAssign assign && Syntax.local(assign.lhs) != null
          ? assign.rhs
          : effect.expr;
    } else if (statement instanceof JCReturn exit) {
      return exit.expr;
    }
    return statement instanceof JCIf branch ? branch.cond : null;
  }

  private static Reach reach(JCExpression tree, JCIdent use) {
    if (tree == use) {
      return Reach.VARIABLE;
    } else if (tree instanceof JCParens parens) {
      return reach(parens.expr, use);
    } else if (tree instanceof JCLiteral || Syntax.local(tree) != null) {
      return Reach.END;
    } else if (tree instanceof JCTypeCast cast) {
      return inTurn(List.of(cast.expr), use);
    } else if (tree instanceof JCUnary unary) {
      return inTurn(List.of(unary.arg), use);
    } else if (tree instanceof JCConditional choice) {
      return inTurn(List.of(choice.cond), use);
    } else if (tree instanceof JCBinary binary) {
      boolean readsBoth = binary.type.isNumeric() && binary.lhs.type.isPrimitive();
      return inTurn(readsBoth ? List.of(binary.lhs, binary.rhs) : List.of(binary.lhs), use);
    }
    return tree instanceof JCMethodInvocation call ? inTurn(operandsOf(call), use) : Reach.BLOCKED;
  }

  /** The receiver and the arguments, up to the first that javac unboxes or packs into an array. */
  private static List<JCExpression> operandsOf(JCMethodInvocation call) {
    List<JCExpression> operands = new ArrayList<>();
    if (call.meth instanceof JCFieldAccess access
        && !(TreeInfo.symbol(access.selected) instanceof TypeSymbol)) {
      operands.add(access.selected);
    }
    List<Type> parameters = call.meth.type.getParameterTypes();
    for (int i = 0; call.varargsElement == null && i < call.args.size(); i++) {
      JCExpression argument = call.args.get(i);
      operands.add(argument);
      if (argument.type.isPrimitive() != parameters.get(i).isPrimitive()) {
        break;
      }
    }
    return operands;
  }

  /** For an operation that acts once it has its operands. */
  private static Reach inTurn(List<JCExpression> operands, JCIdent use) {
    for (JCExpression operand : operands) {
      Reach reach = reach(operand, use);
      if (reach != Reach.END) {
        return reach;
      }
    }
    return Reach.BLOCKED;
  }
}
