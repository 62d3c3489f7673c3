package dev.streamfuse.core.terminal;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCBreak;
import com.sun.tools.javac.tree.JCTree.JCContinue;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.code.Boxed;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Parameter;
import dev.streamfuse.core.code.Trait;
import dev.streamfuse.core.code.UserCode;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.stream.Exit;
import dev.streamfuse.core.stream.Feed;
import dev.streamfuse.core.stream.Receiver;
import dev.streamfuse.core.stream.Terminal;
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

  public JCEnhancedForLoop loop() {
    return loop;
  }

  @Override
  public Set<Trait> traits() {
    return Syntax.contains(loop.body, tree -> tree instanceof JCBreak jump && jump.target == loop)
        ? Set.of(Trait.STOPS_EARLY)
        : Set.of();
  }

  @Override
  public @Nullable Value run(Code code, Feed feed) {
    feed.drive(code, Receiver.of(this::runBody));
    return null;
  }

  private void runBody(Code code, Value element, Exit exit) {
    Type declared = loop.var.sym.type;
    Value value = element;
    if (declared.isPrimitive() && !element.type().isPrimitive() && !(element instanceof Boxed)) {
      // As javac does it: a cast to the list's element type, then the conversion.
      Type list = code.javac.types.asSuper(loop.expr.type, code.javac.type(Iterable.class).tsym);
      value = element.as(code, list.getTypeArguments().head);
    }
    new Parameter(code, loop.var.sym, loop.body, false).bind(value);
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
