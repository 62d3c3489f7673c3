package dev.streamfuse.plugin.settings;

/** A setting that cannot be used. It becomes one compile error. */
public final class BadSetting extends Exception {
  private static final long serialVersionUID = 1;

  private final String explanation;

  public BadSetting(String explanation) {
    super(explanation);
    this.explanation = explanation;
  }

  public String explanation() {
    return explanation;
  }
}
