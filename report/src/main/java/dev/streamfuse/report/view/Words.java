package dev.streamfuse.report.view;

/** Wording that the summary and the page share. */
final class Words {
  private Words() {}

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
