package dev.streamfuse.plugin.output.brief;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import dev.streamfuse.core.javac.Nodes;
import java.util.List;

/** Writes out our function objects as lambdas, and the helpers that come down to one expression. */
final class OwnMethods extends Revision {
  OwnMethods(Draft draft) {
    super(draft);
  }

  @Override
  JCTree revise(JCTree copy) {
    if (!(copy instanceof JCMethodInvocation call)) {
      return copy;
    }
    JCMethodDecl function = Generated.method(Nodes.functionMadeBy(call), draft.rewrites());
    if (function != null) {
      return lambda(function, function.sym.isStatic() ? call.args : call.args.tail)
          .setType(call.type);
    }
    JCMethodDecl helper = Generated.calledBy(call, draft.rewrites());
    if (helper == null || !Generated.isShared(helper)) {
      return call;
    }
    JCExpression value =
        Binding.soleResult(draft.shortened(Binding.of(draft, helper, call.args).code()));
    return value != null ? value : call;
  }

  private JCLambda lambda(JCMethodDecl function, List<JCExpression> captured) {
    Binding.Body body = Binding.of(draft, function, captured);
    JCLambda lambda =
        draft.javac().make.Lambda(Nodes.list(body.unbound()), draft.shortened(body.code()));
    lambda.paramKind = JCLambda.ParameterKind.IMPLICIT;
    return lambda;
  }
}
