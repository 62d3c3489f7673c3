package dev.streamfuse.core.stages.operation;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCForLoop;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.TreeScanner;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Lambdas;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.user.UserCode;
import dev.streamfuse.core.code.user.UserMethods;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Exit;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Lazy;
import dev.streamfuse.core.model.function.InlineCallback;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The mapMulti family. Downstream runs inside the mapper, which nothing can stop, so a stage that
 * has had enough only leaves a note for when the mapper returns.
 *
 * <pre>{@code
 * source.mapMulti((x, sink) -> { if (p(x)) sink.accept(f(x)); }).limit(n)
 *
 * for (x : source) {
 *   if (p(x)) { y = f(x); if (remaining > 0) { if (--remaining == 0) stopped = true; downstream(y); } }
 *   if (stopped) break;
 * }
 * }</pre>
 */
public final class MapMultiOp extends CallbackOp {
  MapMultiOp(Call call) {
    super(call);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.EXPANDS, Trait.PUSHES, Trait.CLEARS_FLAGS);
  }

  @Override
  public Feed apply(Code code, Feed upstream) {
    return upstream.through(
        upstream.flow().mappedTo(resultElement()).unsized(),
        next ->
            (at, element, exit) -> {
              Lazy stopped = Lazy.flag(at, "stopped");
              Exit inner =
                  exit.isImmediate()
                      ? Exit.noting(place -> place.assign(stopped.get(), place.make.of(true)))
                      : exit;
              push(at, element, (inside, item) -> next.accept(inside, item, inner));
              if (stopped.isUsed()) {
                at.ifThen(stopped.get(), exit::take);
              }
            });
  }

  private void push(Code code, Value element, BiConsumer<Code, Expr> downstream) {
    JCMethodInvocation only =
        callback instanceof InlineCallback inline && inline.canBePasted() ? onlyPush(inline) : null;
    if (only == null) {
      callback.run(
          code, element, code.let("sink", Lambdas.consumer(code, resultElement(), downstream)));
      return;
    }
    Type pushed = only.meth.type.getParameterTypes().head;
    UserCode.Splicer splicer =
        statement ->
            statement instanceof JCExpressionStatement push && push.expr == only
                ? at ->
                    downstream.accept(
                        at,
                        at.let(
                            "pushed", pushed, UserMethods.expression(at, only.args.head, pushed)))
                : null;
    ((InlineCallback) callback).run(code, splicer, element);
  }

  /**
   * The call {@code sink.accept(..)}, if it is the sink's one use and outside any nested lambda.
   */
  private static @Nullable JCMethodInvocation onlyPush(InlineCallback mapper) {
    VarSymbol sink = mapper.parameters().get(1);
    List<JCTree> mentions = new ArrayList<>();
    List<JCMethodInvocation> pushes = new ArrayList<>();
    new TreeScanner() {
      private boolean outOfReach;

      @Override
      public void scan(@Nullable JCTree tree) {
        boolean outer = outOfReach;
        outOfReach |= tree != null && hidesStatements(tree);
        if (tree instanceof JCMethodInvocation call
            && !outOfReach
            && call.meth instanceof JCFieldAccess method
            && method.name.contentEquals("accept")
            && Syntax.local(method.selected) == sink) {
          pushes.add(call);
        }
        if (tree instanceof JCIdent ident && ident.sym == sink) {
          mentions.add(ident);
        }
        super.scan(tree);
        outOfReach = outer;
      }
    }.scan(mapper.body());
    return mentions.size() == 1 && pushes.size() == 1 ? pushes.get(0) : null;
  }

  /** Whether a block of generated code could not be put in place of every statement inside. */
  private static boolean hidesStatements(JCTree tree) {
    if (tree instanceof JCForLoop loop) {
      return loop.init.stream().anyMatch(JCExpressionStatement.class::isInstance)
          || loop.step.stream().anyMatch(step -> step.expr instanceof JCMethodInvocation);
    }
    return tree instanceof JCLambda || tree instanceof JCSwitchExpression;
  }
}
