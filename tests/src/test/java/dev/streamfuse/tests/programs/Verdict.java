package dev.streamfuse.tests.programs;

/** How the two builds of a program compare. */
sealed interface Verdict {
  record Same() implements Verdict {}

  /** Plain javac rejects or miscompiles the program. */
  record Skipped(String why) implements Verdict {}

  /** The symptom is the same for all programs that fail alike. */
  record Different(String symptom, String detail) implements Verdict {}
}
