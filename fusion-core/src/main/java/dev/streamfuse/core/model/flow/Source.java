package dev.streamfuse.core.model.flow;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.model.Part;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.Stage;
import java.util.ArrayList;
import java.util.List;

/** The start of a pipeline. */
public abstract class Source extends Stage {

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
  public abstract Opened open(Code code, Demand demand);

  protected final Type element() {
    return call().resultShape().element(call().javac());
  }

  /** Whether the pipeline has no elements at all, so that no code follows from it. */
  public boolean isEmpty() {
    return false;
  }
}
