package dev.streamfuse.tests.programs;

import dev.streamfuse.tests.random.Mode;
import dev.streamfuse.tests.support.Project;
import java.util.List;

/** How a batch of programs is compiled. */
record Setup(Mode mode, int release, boolean debug) {
  private static final List<Mode> MODES =
      List.of(Mode.SAFE, Mode.SAFER, Mode.SAFE, Mode.AGGRESSIVE, Mode.SAFE);

  /** The cycles have no common factor, so that every combination comes up. */
  static Setup ofBatch(int batch) {
    int between = 9 + batch / 3 % (Project.JDK - 9);
    int release = List.of(Project.JDK, 8, batch % 2 == 0 ? between : Project.JDK).get(batch % 3);
    return new Setup(MODES.get(batch % MODES.size()), release, batch % 7 < 4);
  }

  /** The strategies that keep effects have nothing to warn of, so they need not be quiet. */
  String pluginSettings() {
    return mode.keepsEffects() ? mode.strategy() : mode.setting();
  }

  List<String> flags() {
    return List.of(
        "--release",
        String.valueOf(release),
        debug ? "-g" : "-g:source,lines",
        // Linking a concatenation at run time would cost more than the rest of a program.
        "-XDstringConcat=inline",
        "-Xlint:all,-options,-path,-classfile");
  }

  @Override
  public String toString() {
    return pluginSettings() + ", " + String.join(" ", flags());
  }
}
