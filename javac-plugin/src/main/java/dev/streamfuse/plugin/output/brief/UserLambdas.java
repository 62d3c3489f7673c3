package dev.streamfuse.plugin.output.brief;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts the text of the user's lambdas where their methods are called. */
final class UserLambdas extends Revision {
  UserLambdas(Draft draft) {
    super(draft);
  }

  @Override
  JCTree revise(JCTree copy) {
    if (copy instanceof JCBlock block) {
      List<JCStatement> statements = new ArrayList<>();
      block.stats.forEach(statement -> statements.addAll(afterLambdasStatements(statement)));
      return with(block, statements);
    }
    JCBlock body = bodyFor(copy);
    JCExpression value = body == null ? null : Binding.soleResult(body);
    return value != null ? value : copy;
  }

  /**
   * A lambda with statements goes ahead of the statement that calls it, unless it returns early.
   */
  private List<JCStatement> afterLambdasStatements(JCStatement caller) {
    JCTree call =
        draft.isAsWritten().test(caller)
            ? null
            : FirstEvaluated.in(caller, tree -> lambdaCalledBy(tree) != null);
    JCBlock body = call == null ? null : bodyFor(call);
    if (call == null || body == null) {
      return List.of(caller);
    }
    List<JCStatement> statements = new ArrayList<>(body.stats);
    JCExpression value = null;
    if (body.stats.last() instanceof JCReturn last) {
      value = last.expr;
      statements.remove(last);
    }
    if (statements.stream().anyMatch(one -> Syntax.contains(one, JCReturn.class::isInstance))) {
      return List.of(caller);
    } else if (value != null) {
      JCMethodDecl method = lambdaCalledBy(call);
      statements.add(Replacement.in(draft, caller, tree -> lambdaCalledBy(tree) == method, value));
    } else if (!(caller instanceof JCExpressionStatement effect && effect.expr == call)) {
      return List.of(caller);
    }
    return statements;
  }

  private @Nullable JCMethodDecl lambdaCalledBy(JCTree tree) {
    JCMethodDecl called = Generated.calledBy(tree, draft.rewrites());
    return called != null && Generated.holdsUserCode(called.sym) ? called : null;
  }

  private @Nullable JCBlock bodyFor(JCTree call) {
    JCMethodDecl method = lambdaCalledBy(call);
    return method == null
        ? null
        : draft.revised(
            Binding.of(draft, method, ((JCMethodInvocation) call).args).code(),
            List.of(Aliases::new));
  }
}
