package dev.streamfuse.plugin.output.brief;

import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The code of one pipeline in short.
 *
 * @param code the statements that run in the pipeline's place
 * @param methods the methods of the pipeline that could not be written out in place
 * @param asksForStream whether even this case asks its collection for a stream
 * @param cases a sentence on which run-time case this is and what others exist; null if none do
 */
public record ShortLoop(
    JCBlock code, List<JCMethodDecl> methods, boolean asksForStream, @Nullable String cases) {
  /**
   * Throws if the code has a form that was not foreseen.
   *
   * @param standIns the trees that take the pipeline's place
   * @param isAsWritten whether a tree is printed from the source text
   */
  public static ShortLoop of(
      List<? extends JCTree> standIns,
      JavacServices javac,
      Rewrites rewrites,
      Predicate<JCTree> isAsWritten) {
    Draft draft = new Draft(javac, rewrites, isAsWritten, new Cases());
    JCTree first = Generated.bare(standIns.get(0));
    JCMethodDecl loop = standIns.size() == 1 ? Generated.calledBy(first, rewrites) : null;
    JCBlock whole =
        loop != null
            ? Binding.of(draft, loop, ((JCMethodInvocation) first).args).code()
            : draft.block(standIns.stream().map(tree -> asStatement(tree, javac)).toList());
    JCBlock own = draft.shortened(whole);
    JCBlock code = withLambdas(draft, own);

    // Any other loop that is called belongs to a pipeline with a record of its own.
    List<JCMethodDecl> methods = new ArrayList<>();
    for (JCMethodDecl method : calledIn(code, draft)) {
      boolean isLambda = Generated.holdsUserCode(method.sym);
      if (isLambda || (loop == null && !Generated.isShared(method))) {
        JCMethodDecl copy = (JCMethodDecl) method.clone();
        copy.body = isLambda ? method.body : withLambdas(draft, draft.shortened(method.body));
        methods.add(copy);
      }
    }
    boolean asksForStream =
        Syntax.contains(
            own,
            tree ->
                Generated.receiverOf(tree, "stream") != null
                    && ((JCMethodInvocation) tree).args.isEmpty()
                    && !isAsWritten.test(tree));
    return new ShortLoop(code, methods, asksForStream, draft.cases().sentence());
  }

  private static JCStatement asStatement(JCTree tree, JavacServices javac) {
    if (tree instanceof JCStatement statement) {
      return statement;
    } else if (tree instanceof JCTree.LetExpr let) {
      return javac.make.Block(0, let.defs.append(asStatement(let.expr, javac)));
    }
    JCExpression value = (JCExpression) tree;
    return value.type.hasTag(TypeTag.VOID) ? javac.make.Exec(value) : javac.make.Return(value);
  }

  /** The user's code comes in after the shortening, which must not take its tests for ours. */
  private static JCBlock withLambdas(Draft draft, JCBlock shortened) {
    return new Polish(draft).applyTo(draft.revised(shortened, List.of(UserLambdas::new)));
  }

  private static Set<JCMethodDecl> calledIn(JCBlock code, Draft draft) {
    Set<JCMethodDecl> methods = new LinkedHashSet<>();
    Syntax.forEach(
        code,
        tree -> {
          JCMethodDecl method = Generated.method(TreeInfo.symbol(tree), draft.rewrites());
          if (method != null) {
            methods.add(method);
          }
        });
    return methods;
  }
}
