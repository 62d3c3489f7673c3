package dev.streamfuse.core.stages.collector;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.model.Argument;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.Stage;
import dev.streamfuse.core.model.flow.Size;
import java.util.stream.Collector;

/**
 * A collector. Its state is one container object where a map holds one for each group, and may be
 * local variables where there is only one.
 */
public abstract class CollectorModel extends Stage implements Argument {
  CollectorModel(Call call) {
    super(call);
  }

  /** Makes a new container. */
  abstract Expr supply(Code code);

  /** Works on a container that {@link #supply} made. */
  abstract Accumulation on(Code code, Expr container);

  /** Whether the container is the result, so that a map of them needs no finishing. */
  boolean isOwnResult() {
    return false;
  }

  /** Whether a container that is not known to be its own result must be finished. */
  Expr needsFinishing(Code code) {
    return code.make.of(true);
  }

  /** Whether the result is a plain ArrayList of the elements. */
  public boolean isArrayList() {
    return false;
  }

  /** Whether the library lets several threads fill one container without a lock. */
  boolean isConcurrent() {
    return call().name().contains("Concurrent");
  }

  /** Starts the one accumulation of a pipeline. */
  public Accumulation open(Code code, Size size) {
    return on(code, supply(code).keep(code, "result"));
  }

  @Override
  public void evaluate(Code code) {
    prepare(code);
  }

  @Override
  public Expr forLibrary(Code code, Type parameter) {
    return callLibrary(code);
  }

  /** Has a real stream do the collecting. */
  public Expr collect(Code code, Expr stream) {
    return stream.call("collect", forLibrary(code, code.javac.type(Collector.class)));
  }

  /** Fetches the functions of each collector in this one that we cannot see into. */
  public final void fetchFunctions(Code code) {
    for (OpaqueCollector opaque : all(OpaqueCollector.class)) {
      opaque.fetch(code);
    }
  }

  /** Whether it may stand before another argument, which would have to wait for that fetching. */
  final boolean mayComeFirst() {
    return all(OpaqueCollector.class).isEmpty();
  }
}
