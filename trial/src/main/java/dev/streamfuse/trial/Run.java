package dev.streamfuse.trial;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * One run of the user's command.
 *
 * @param bytes the allocation of the JVMs that could be counted
 */
record Run(int exitStatus, Duration time, long bytes, int counted, int uncounted, Output output) {
  static Run of(String command, Copy copy, int round, Path meter) throws IOException {
    String name = copy.side().label() + "-" + round;
    Path counts = Files.createDirectory(copy.results().work().resolve(name));
    Path logs = Files.createDirectories(copy.results().runs());
    Output output =
        new Output(logs.resolve(name + ".out"), logs.resolve(name + ".err"), copy.root());
    ProcessBuilder process = copy.process(List.of("sh", "-c", command));
    Processes.addJvmOption(process, "-javaagent:" + meter + "=" + counts);
    process.redirectOutput(output.standard().toFile()).redirectError(output.error().toFile());

    long start = System.nanoTime();
    int status = Processes.run(process);
    Duration time = Duration.ofNanos(System.nanoTime() - start);

    long bytes = 0;
    int counted = 0;
    int uncounted = 0;
    try (Stream<Path> files = Files.list(counts)) {
      for (Path file : files.toList()) {
        String count = Files.readString(file);
        // A JVM that does not count says -1.
        if (count.matches("\\d+")) {
          bytes += Long.parseLong(count);
          counted++;
        } else {
          uncounted++;
        }
      }
    }
    return new Run(status, time, bytes, counted, uncounted, output);
  }
}
