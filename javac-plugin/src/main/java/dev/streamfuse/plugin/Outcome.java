package dev.streamfuse.plugin;

import dev.streamfuse.Strategy;
import dev.streamfuse.core.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What became of one pipeline: a record of the report.
 *
 * @param position where the name of the pipeline's last call starts
 * @param refusal why it is not fully fused, or null if it is
 */
public record Outcome(
    int position,
    Kind kind,
    String pipeline,
    Strategy strategy,
    Status status,
    @Nullable Refusal refusal) {
  /** What the pipeline is. */
  public enum Kind {
    STREAM,
    OPTIONAL,
    COLLECTION,
    /** Stages of a stream that is returned or passed on. */
    HANDED_ON
  }

  /** How much of it runs in generated code. */
  public enum Status {
    FUSED,
    PARTIAL,
    KEPT
  }

  /** Such as "partly fused Stream.map -> toList". */
  String headline() {
    return switch (status) {
      case FUSED -> "fused " + pipeline;
      case PARTIAL -> "partly fused " + pipeline;
      case KEPT -> "kept " + pipeline;
    };
  }

  Outcome keptFor(Refusal why) {
    return new Outcome(position, kind, pipeline, strategy, Status.KEPT, why);
  }
}
