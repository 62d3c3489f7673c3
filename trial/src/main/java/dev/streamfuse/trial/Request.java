package dev.streamfuse.trial;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code DIR [--jfr FILE] [--run COMMAND] [--rounds N] [-- ARGUMENT...]}.
 *
 * @param command a shell command to measure
 * @param buildArguments empty if the choice is ours
 */
record Request(
    Path project,
    @Nullable Path recording,
    @Nullable String command,
    int rounds,
    List<String> buildArguments) {
  private static final int USUAL_ROUNDS = 5;

  static Request parse(List<String> arguments) throws GiveUp, IOException {
    Deque<String> rest = new ArrayDeque<>(arguments);
    Path project = Path.of(value(rest, "give the folder of a project")).toRealPath();
    Path recording = null;
    String command = null;
    Integer rounds = null;
    for (String option = rest.poll();
        option != null && !option.equals("--");
        option = rest.poll()) {
      switch (option) {
        case "--jfr" -> recording = recording(value(rest, "--jfr needs a recording"));
        case "--run" -> command = value(rest, "--run needs a command, in quotes");
        case "--rounds" -> rounds = rounds(value(rest, "--rounds needs a number"));
        default -> throw GiveUp.misuse("unknown argument '" + option + "'");
      }
    }
    if (rounds != null && command == null) {
      throw GiveUp.misuse("--rounds goes with --run");
    }
    return new Request(
        project, recording, command, rounds == null ? USUAL_ROUNDS : rounds, List.copyOf(rest));
  }

  private static String value(Deque<String> rest, String complaint) throws GiveUp {
    String value = rest.poll();
    if (value == null || value.isBlank() || value.startsWith("--")) {
      throw GiveUp.misuse(complaint);
    }
    return value;
  }

  private static Path recording(String name) throws GiveUp {
    if (!Files.isRegularFile(Path.of(name))) {
      throw GiveUp.misuse("--jfr needs a recording, and '" + name + "' is not a file");
    }
    return Path.of(name);
  }

  private static int rounds(String text) throws GiveUp {
    if (!text.matches("\\d{1,4}") || Integer.parseInt(text) < 2) {
      throw GiveUp.misuse("--rounds needs a number from 2 to 9999, not '" + text + "'");
    }
    return Integer.parseInt(text);
  }
}
