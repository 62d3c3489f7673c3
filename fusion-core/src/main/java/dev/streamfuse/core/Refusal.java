package dev.streamfuse.core;

/** Thrown where a loop would not behave as the pipeline does. The pipeline stays as written. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Reason reason;
  private final String detail;

  /** The detail is a sentence for the user that says what would let the pipeline fuse. */
  public Refusal(Reason reason, String detail) {
    super(detail, null, false, false);
    this.reason = reason;
    this.detail = detail;
  }

  public Reason reason() {
    return reason;
  }

  public String detail() {
    return detail;
  }
}
