package dev.streamfuse.core.model.flow;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.model.Part;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Chain;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A whole stream expression. */
public record StreamChain(Pipeline pipeline, Terminal terminal) implements Chain {
  @Override
  public List<Part> parts() {
    return List.of(pipeline, terminal);
  }

  public StreamChain with(Pipeline newPipeline) {
    return new StreamChain(newPipeline, terminal);
  }

  public StreamChain with(Terminal newTerminal) {
    return new StreamChain(pipeline, newTerminal);
  }

  /** Whether some of its calls are written in the initializer of a local variable. */
  public boolean spansStatements() {
    return all(Pipeline.class).stream().anyMatch(part -> !part.heldIn().isEmpty());
  }

  public boolean shortCircuits() {
    return terminalStops() || pipeline.hasOperation(Trait.STOPS_EARLY);
  }

  private boolean terminalStops() {
    return terminal.traits().contains(Trait.STOPS_EARLY);
  }

  @Override
  public @Nullable Value emit(Code code) {
    Opened opened = pipeline.open(code, terminal.demand());
    terminal.prepare(code);
    Expr needsLibrary = opened.mustUseLibrary(code);
    return needsLibrary == null
        ? loop(code, opened)
        : Branches.either(
            code,
            needsLibrary.not(),
            at -> loop(at, opened),
            at -> terminal.runOnLibrary(at, opened.onLibrary(at)));
  }

  private @Nullable Value loop(Code code, Opened opened) {
    terminal.start(code);
    return terminal.run(code, opened.bind(code));
  }
}
