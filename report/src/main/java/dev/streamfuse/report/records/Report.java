package dev.streamfuse.report.records;

import dev.streamfuse.report.BadFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The sum of some report files and folders: each source file once, in the order of their paths. */
public record Report(List<SourceFile> files) {
  private record Input(Path path, FileTime written) {}

  /** Where several reports have the same source file, the one written last counts. */
  public static Report read(List<Path> paths) throws BadFile {
    List<Input> inputs = new ArrayList<>();
    for (Path path : paths) {
      inputs.addAll(inputsAt(path));
    }
    inputs.sort(Comparator.comparing(Input::written));
    Map<String, List<Version>> byPath = new TreeMap<>();
    for (Input input : inputs) {
      for (List<Line> lines : EntryReader.withoutLoops(input.path()).values()) {
        Version version = Version.of(lines, input.path());
        List<Version> namesakes =
            byPath.computeIfAbsent(version.path(), path -> new ArrayList<>(1));
        namesakes.removeIf(version::describesSameFile);
        namesakes.add(version);
      }
    }
    FileNames names = new FileNames(byPath.keySet());
    return new Report(
        byPath.values().stream()
            .flatMap(List::stream)
            .map(version -> new SourceFile(version, names))
            .toList());
  }

  public List<Pipeline> pipelines() {
    return files.stream().flatMap(file -> file.pipelines().stream()).toList();
  }

  /** The name of the folder that holds all modules. Empty if the paths do not show one. */
  public String projectName() {
    Set<String> modules = new HashSet<>();
    files.forEach(file -> modules.add(file.version().root().module()));
    return FileNames.last(FileNames.commonFolder(modules).replaceFirst("/$", ""));
  }

  private static List<Input> inputsAt(Path path) throws BadFile {
    try {
      List<Input> inputs = new ArrayList<>();
      for (Path file : Files.isDirectory(path) ? reportsIn(path) : List.of(path)) {
        inputs.add(new Input(file, Files.getLastModifiedTime(file)));
      }
      return inputs;
    } catch (IOException e) {
      throw new BadFile(path, e);
    } catch (UncheckedIOException e) {
      throw new BadFile(path, Objects.requireNonNull(e.getCause()));
    }
  }

  /** A build without pipelines leaves an empty folder, which is a report too. */
  private static List<Path> reportsIn(Path folder) throws IOException, BadFile {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files =
          all.filter(Files::isRegularFile)
              .filter(file -> !file.getFileName().toString().startsWith("."))
              .sorted()
              .toList();
      List<Path> reports = files.stream().filter(f -> f.toString().endsWith(".jsonl")).toList();
      if (reports.isEmpty() && files.stream().anyMatch(f -> !f.toString().endsWith(".html"))) {
        throw new BadFile(folder, "not a report folder: it holds no .jsonl file");
      }
      return reports;
    }
  }
}
