package dev.streamfuse.core.javac;

/** The names of Guava's classes in the program being compiled. */
public final class Guava {
  /** Joined at run time: shading would turn a literal into the name of the formatter's copy. */
  public static final String PACKAGE = String.join(".", "com", "google", "common", "collect");

  private Guava() {}

  public static String className(String simpleName) {
    return PACKAGE + "." + simpleName;
  }
}
