package dev.streamfuse.core.code;

/**
 * What the strategy lets the loop take for granted about one pipeline.
 *
 * @param callbacksMayWrite a callback may change a source during the loop
 * @param startMayWrite user code may change a source after it is bound and before its loop starts
 */
public record Assumptions(boolean callbacksMayWrite, boolean startMayWrite) {
  public static final Assumptions NONE = new Assumptions(true, true);
}
