package dev.streamfuse.core;

import com.sun.tools.javac.code.Symbol;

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

  public static Refusal parallel() {
    return new Refusal(Reason.PARALLEL, "The stream is parallel; a sequential one could be fused.");
  }

  public static Refusal unknownSource() {
    return new Refusal(
        Reason.UNKNOWN_SOURCE,
        "The stream is made elsewhere, so it may be parallel or already used; start the pipeline"
            + " from a collection, an array or a range in this method.");
  }

  public static Refusal unknownInnerSource() {
    return new Refusal(
        Reason.UNKNOWN_SOURCE,
        "The stream inside the flatMap is made elsewhere, so the stages on it run as written; move them after the flatMap, or have its method return a collection.");
  }

  public static Refusal needsMethod() {
    return new Refusal(
        Reason.UNSUPPORTED_CONTEXT,
        "The loop needs a method, which an annotation type cannot get; move the pipeline into a class.");
  }

  public static Refusal missingClass(Symbol type) {
    return new Refusal(
        Reason.UNSUPPORTED_CONTEXT,
        "The class " + type + " is not on the class path; with it the pipeline could be fused.");
  }

  public static Refusal handedOn() {
    return new Refusal(
        Reason.HANDED_ON,
        "The stream is handed on, so it stays a stream; end it in this class to get one loop.");
  }

  public static Refusal outOfOrder() {
    return new Refusal(
        Reason.ARGUMENT_ORDER,
        "An argument must stay where it is written, and could not be evaluated there in its turn;"
            + " compute it in a local variable before the pipeline.");
  }
}
