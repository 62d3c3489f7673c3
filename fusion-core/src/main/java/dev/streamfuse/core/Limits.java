package dev.streamfuse.core;

/** The bounds past which code stays as written. They are documented in docs/limits.md. */
public final class Limits {
  /** Calls in one pipeline, those of its inner streams and collectors included. */
  public static final int STAGES = 128;

  /** Streams nested in flatMap or concat. */
  public static final int NESTING = 16;

  /** HotSpot never compiles a longer method. */
  public static final int METHOD_BYTES = 8000;

  /** A larger lambda is never cut up and pasted, so that it cannot crowd out the loop. */
  public static final int PASTED_LAMBDA_BYTES = 2000;

  /** The JVM allows 255 parameter slots, and a long takes two. */
  public static final int PARAMETERS = 120;

  /** The JVM allows 65,535 constants in a class; the rest is slack for our estimate. */
  public static final int CLASS_CONSTANTS = 60_000;

  private Limits() {}

  public static Refusal tooLarge(String what) {
    return new Refusal(Reason.TOO_LARGE, what + "; split it into smaller parts.");
  }

  public static Refusal loopTooLarge() {
    return tooLarge(
        "The loop would exceed " + METHOD_BYTES + " bytes, which the JIT does not compile");
  }

  public static Refusal tooManyStages() {
    return tooLarge("The pipeline has more than " + STAGES + " stages");
  }
}
