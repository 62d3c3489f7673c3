package dev.streamfuse.core.stages.terminal;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBreak;
import com.sun.tools.javac.tree.JCTree.JCContinue;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.JCTree.JCSynchronized;
import com.sun.tools.javac.tree.JCTree.JCTry;
import dev.streamfuse.core.Reason;
import dev.streamfuse.core.Refusal;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.user.Parameter;
import dev.streamfuse.core.code.user.UserCode;
import dev.streamfuse.core.code.value.Boxed;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Exit;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Receiver;
import dev.streamfuse.core.model.flow.Size;
import dev.streamfuse.core.model.flow.Terminal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The body of {@code for (x : pipeline.toList())}, run without the list. */
public final class LoopBodyTerminal extends Terminal {
  private final JCEnhancedForLoop loop;

  public LoopBodyTerminal(Call collecting, JCEnhancedForLoop loop) {
    super(collecting);
    this.loop = loop;
  }

  /**
   * Whether each jump in the body can become one of ours. A jump to a place outside would skip our
   * clean-up, and one out of a try or a lock may yet be cancelled.
   */
  public static boolean canReplaceJumps(JCEnhancedForLoop loop) {
    return !Syntax.contains(
        loop.body,
        tree -> {
          JCTree target =
              tree instanceof JCBreak jump
                  ? jump.target
                  : tree instanceof JCContinue jump ? jump.target : null;
          boolean leaves =
              target != null
                  && target != loop
                  && !Syntax.contains(loop.body, inner -> inner == target);
          boolean guards = tree instanceof JCTry || tree instanceof JCSynchronized;
          return leaves || (guards && breaks(tree, loop));
        });
  }

  private static boolean breaks(JCTree code, JCEnhancedForLoop loop) {
    return Syntax.contains(code, tree -> tree instanceof JCBreak jump && jump.target == loop);
  }

  public JCEnhancedForLoop loop() {
    return loop;
  }

  @Override
  public Set<Trait> traits() {
    return breaks(loop.body, loop) ? Set.of(Trait.STOPS_EARLY) : Set.of();
  }

  @Override
  public @Nullable Value run(Code code, Feed feed) {
    feed.drive(code, Receiver.of(this::runBody));
    return null;
  }

  @Override
  public @Nullable Expr runOnLibrary(Code code, Expr stream) {
    Expr items = code.let("items", stream.call("toArray"));
    Feed.Loop each =
        (at, body) ->
            at.count(at.make.of(0), items.length(), (step, i) -> body.accept(step, items.at(i)));
    run(code, Feed.looping(Flow.plain(code.javac.syms.objectType, Size.UNKNOWN, false), each));
    return null;
  }

  private void runBody(Code code, Value element, Exit exit) {
    if (code.isInLambda()) {
      throw new Refusal(
          Reason.UNSUPPORTED_CONTEXT, "The body of a for loop cannot run in a lambda.");
    }
    Type declared = loop.var.sym.type;
    Value value = element;
    if (declared.isPrimitive() && !element.type().isPrimitive() && !(element instanceof Boxed)) {
      // As javac does it: a cast to the list's element type, then the conversion.
      Type list = code.javac.types.asSuper(loop.expr.type, code.javac.type(Iterable.class).tsym);
      value = element.as(code, list.getTypeArguments().head);
    }
    new Parameter(code, loop.var.sym, loop.body, false).pasted().bind(value);
    code.block(
        "body",
        (block, end) -> {
          UserCode.Splicer jumps =
              statement -> {
                if (statement instanceof JCContinue jump && jump.target == loop) {
                  return at -> at.jump(end);
                }
                return statement instanceof JCBreak jump && jump.target == loop ? exit::take : null;
              };
          new UserCode(block, jumps).statements(List.of(loop.body));
        });
  }
}
