package dev.streamfuse.core.stream;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.call.Stage;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.Part;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The start of a pipeline. */
public abstract class Source extends Stage {
  /** A source whose call has been made, and which the terminal has yet to bind. */
  public interface Opened {
    /** The flag says whether any stage downstream may stop early. */
    Feed bind(Code code, boolean shortCircuits);

    /** The real streams that the call made, each of which may be null. A flatMap closes them. */
    default List<Expr> streams() {
      return List.of();
    }

    /** False if the call gave null for a stream, as a mock may; null if it cannot have. */
    default @Nullable Expr exists() {
      return null;
    }
  }

  /** An opened source that has made real streams. */
  public record Closeable(Opened opened, List<Expr> streams, @Nullable Expr exists)
      implements Opened {
    public Closeable(Opened opened, List<Expr> streams) {
      this(opened, streams, null);
    }

    @Override
    public Feed bind(Code code, boolean shortCircuits) {
      return opened.bind(code, shortCircuits);
    }
  }

  private final List<Stage> producerCalls = new ArrayList<>();

  protected Source(Call call) {
    super(call);
  }

  /** Notes, while the model is read, the calls of private methods that lead to this source. */
  public final void reachThrough(List<? extends Stage> calls) {
    producerCalls.addAll(calls);
  }

  /** Those calls, outermost first. */
  public final List<Stage> producerCalls() {
    return producerCalls;
  }

  /** The pipelines that the source is made of. */
  public List<Pipeline> pipelines() {
    return List.of();
  }

  /** The parts of the source's own call. */
  protected List<? extends Part> ownParts() {
    return arguments();
  }

  @Override
  public final List<Part> parts() {
    List<Part> parts = new ArrayList<>(producerCalls);
    parts.addAll(ownParts());
    parts.addAll(pipelines());
    return parts;
  }

  /** Does what the library does at the call that makes the stream. */
  public abstract Opened open(Code code);

  protected final Type element() {
    return call().resultShape().element(call().javac());
  }

  /** Whether the pipeline has no elements at all, so that no code follows from it. */
  public boolean isEmpty() {
    return false;
  }
}
