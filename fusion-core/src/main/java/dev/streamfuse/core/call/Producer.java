package dev.streamfuse.core.call;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.LetExpr;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A private method that returns a pipeline. Its returns are folded into one expression:
 *
 * <pre>{@code
 * log(key); if (key == null) return Stream.empty(); var rows = find(key); return rows.stream();
 *
 * log(key); return key == null ? Stream.empty() : (let var rows = find(key); in rows.stream());
 * }</pre>
 *
 * @param statements those that run before the result in every case
 * @param variables the locals in which the method builds its stream
 */
public record Producer(
    JCMethodDecl method,
    List<JCStatement> statements,
    JCExpression result,
    StreamVariables variables) {
  private static final int MOST_STATEMENTS = 8;

  /** Only a private method is sure to be the one that runs: tests mock the others. */
  public static boolean mayBe(JCMethodDecl method) {
    return (method.sym.flags() & (Flags.PRIVATE | Flags.SYNCHRONIZED | Flags.VARARGS))
            == Flags.PRIVATE
        && method.body != null
        && Syntax.isStream(method.sym.getReturnType());
  }

  /** Null if the method is recursive or does more than a few plain things. */
  public static @Nullable Producer of(JavacServices javac, JCMethodDecl method) {
    if (Syntax.contains(method.body, tree -> refersTo(tree, method.sym))) {
      return null;
    }
    JCExpression whole = fold(javac, method.body.stats, method.sym.getReturnType());
    StreamVariables variables = new StreamVariables(javac, method);
    return whole == null
        ? null
        : new Producer(method, statementsOf(whole), resultOf(whole), variables);
  }

  /** The statements that come first in a branch of a result. */
  public static List<JCStatement> statementsOf(JCExpression branch) {
    return branch instanceof LetExpr let ? let.defs : List.of();
  }

  public static JCExpression resultOf(JCExpression branch) {
    return branch instanceof LetExpr let ? let.expr : branch;
  }

  private static @Nullable JCExpression fold(
      JavacServices javac, List<JCStatement> block, Type type) {
    int plain = 0;
    while (plain < block.size() && !returns(block.get(plain))) {
      plain++;
    }
    if (plain == block.size() || plain > MOST_STATEMENTS) {
      return null;
    }
    JCExpression result = null;
    if (block.get(plain) instanceof JCReturn exit) {
      result = exit.expr;
    } else if (block.get(plain) instanceof JCIf guard) {
      List<JCStatement> otherwise = new ArrayList<>(Syntax.statementsOf(guard.elsepart));
      otherwise.addAll(block.subList(plain + 1, block.size()));
      JCExpression ifTrue = fold(javac, Syntax.statementsOf(guard.thenpart), type);
      JCExpression ifFalse = ifTrue == null ? null : fold(javac, otherwise, type);
      result =
          ifFalse == null
              ? null
              : javac.make.at(guard.pos).Conditional(guard.cond, ifTrue, ifFalse).setType(type);
    }
    return result == null || plain == 0
        ? result
        : javac
            .make
            .at(result.pos)
            .LetExpr(Nodes.list(block.subList(0, plain)), result)
            .setType(type);
  }

  private static boolean returns(JCStatement statement) {
    class Search extends TreeScanner {
      boolean found;

      @Override
      public void visitLambda(JCLambda tree) {}

      @Override
      public void visitReturn(JCReturn tree) {
        found = true;
      }
    }
    Search search = new Search();
    search.scan(statement);
    return search.found;
  }

  private static boolean refersTo(JCTree tree, Symbol method) {
    Symbol named =
        tree instanceof JCMemberReference reference ? reference.sym : TreeInfo.symbol(tree);
    return named != null && named.baseSymbol() == method;
  }
}
