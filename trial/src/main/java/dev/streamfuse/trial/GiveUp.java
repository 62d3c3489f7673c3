package dev.streamfuse.trial;

/** Ends the trial with one line for the user. */
final class GiveUp extends Exception {
  private static final long serialVersionUID = 1;

  private final int exitStatus;

  GiveUp(String message) {
    this(message, 1);
  }

  private GiveUp(String message, int exitStatus) {
    super(message);
    this.exitStatus = exitStatus;
  }

  static GiveUp misuse(String message) {
    return new GiveUp(message + "; see ./try --help", 2);
  }

  static GiveUp nothingWentThrough(String why) {
    return new GiveUp("nothing went through the plugin: " + why);
  }

  int exitStatus() {
    return exitStatus;
  }
}
