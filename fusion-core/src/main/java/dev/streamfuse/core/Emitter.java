package dev.streamfuse.core;

import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.call.Chain;
import dev.streamfuse.core.call.Stage;
import dev.streamfuse.core.code.Assumptions;
import dev.streamfuse.core.code.Boxed;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Emission;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.GeneratedMethod;
import dev.streamfuse.core.code.InPlace;
import dev.streamfuse.core.code.Operand;
import dev.streamfuse.core.code.UserCode;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Mobility;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.core.javac.Site;
import dev.streamfuse.core.recognize.Pipelines;
import dev.streamfuse.core.stream.Guarded;
import java.util.List;

/** Turns the model of a chain into generated code, and files it as a pending rewrite. */
public class Emitter {
  private final JavacServices javac;
  private final Rewrites rewrites;

  public Emitter(JavacServices javac, Rewrites rewrites) {
    this.javac = javac;
    this.rewrites = rewrites;
  }

  /** Replaces an expression by the call of a new method. */
  public void replace(
      JCMethodInvocation original, Chain chain, Site site, Assumptions assumptions) {
    GeneratedMethod method =
        new GeneratedMethod(emission(original, chain, site, assumptions), chain);
    Code code = method.body();
    boolean fallsBack = fallBack(method, original, chain);
    Value result = chain.emit(code);
    if (result instanceof Boxed box
        && site.resultIsUnboxed()
        && !fallsBack
        && javac.same(box.type(), original.type)) {
      result = box.primitive();
    }
    method.returns(code, result == null ? null : result.get(code));
    method.replace(original);
  }

  /** Replaces a for loop by a block. Its body may jump and assign, so it stays in its method. */
  public void replace(JCEnhancedForLoop original, Chain chain, Site site, Assumptions assumptions) {
    InPlace block =
        new InPlace(emission(original.expr, chain, site, assumptions), original.var.sym.owner);
    chain.emit(block.code());
    block.replace(original);
  }

  private Emission emission(JCTree original, Chain chain, Site site, Assumptions assumptions) {
    List<Stage> stages = chain.all(Stage.class);
    if (stages.size() > Limits.STAGES) {
      throw Pipelines.tooManyStages();
    }
    return new Emission(javac, site, assumptions, rewrites, TreeInfo.getStartPos(original));
  }

  /** Writes the test, if the source needs one, that sends a rare case to the original pipeline. */
  private boolean fallBack(GeneratedMethod method, JCMethodInvocation original, Chain chain) {
    for (Guarded source : chain.all(Guarded.class)) {
      Operand subject = source.subject();
      if (subject != null) {
        fallBack(method, original, source, subject);
        return true;
      }
    }
    return false;
  }

  private void fallBack(
      GeneratedMethod method, JCMethodInvocation original, Guarded source, Operand subject) {
    Code code = method.body();
    Var tested = subject.evaluateFirst(code);
    if (Mobility.without(javac, code.emission.site, original, subject.tree()).isPinned()) {
      throw new Refusal(
          Reason.UNTRUSTED_SOURCE,
          "The source must be tested at run time, and the pipeline cannot be kept as a fallback"
              + " because it declares a class or assigns a local variable; move that code out of it.");
    }
    method.inlinesAllBut(original, subject.tree());
    code.ifThen(
        source.needsOriginal(code, tested),
        rare -> {
          Expr asWritten = new UserCode(rare).reading(tested, subject.tree()).expression(original);
          if (original.type.hasTag(TypeTag.VOID)) {
            rare.run(asWritten);
            method.returns(rare, null);
          } else {
            method.returns(
                rare,
                asWritten.erasedTo(
                    TreeInfo.symbol(original.meth).erasure(javac.types).getReturnType()));
          }
        });
  }
}
