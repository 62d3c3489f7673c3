package dev.streamfuse.tests.report;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.streamfuse.tests.support.Command;
import dev.streamfuse.tests.support.Project;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;

/** A folder in which a user compiles sources and runs the report tool. */
record Workspace(Path folder) {
  static final Path TOOL = Project.ROOT.resolve("report/target/streamfuse-report.jar");
  static final Path SAMPLES = Project.RESOURCES.resolve("report");

  /** An expression over {@code words} that is always fused. */
  static final String FUSED =
      "words.stream().filter(word -> !word.isEmpty()).mapToInt(String::length).sum()";

  /** An expression over {@code words} that is always kept, as parallel. */
  static final String KEPT = "words.parallelStream().mapToInt(String::length).sum()";

  /** A class with a method for each expression, each on its own line. */
  static String type(String name, String... expressions) {
    StringBuilder text = new StringBuilder("class " + name + " {\n");
    for (int i = 0; i < expressions.length; i++) {
      text.append(
          "  Object m%d(java.util.List<String> words) { return %s; }\n"
              .formatted(i, expressions[i]));
    }
    return text + "}\n";
  }

  Path write(String path, String text) {
    return Project.write(folder.resolve(path), text);
  }

  /** Compiles in this JVM. A report that ends in a slash is a folder. */
  Command tryToCompile(String report, Path... sources) {
    List<String> words = new ArrayList<>();
    words.addAll(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder + "/classes"));
    words.addAll(List.of("-processorpath", Project.JAR.toString()));
    words.add("-Xplugin:StreamFuse report=" + folder + "/" + report);
    List.of(sources).forEach(source -> words.add(source.toString()));
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int exitCode =
        ToolProvider.getSystemJavaCompiler()
            .run(null, output, output, words.toArray(String[]::new));
    return new Command(exitCode, output.toString(StandardCharsets.UTF_8));
  }

  void compile(String report, Path... sources) {
    Command javac = tryToCompile(report, sources);
    assertWithMessage("what javac printed").that(javac.orFail()).isEmpty();
  }

  /** The records in a report folder. */
  List<JsonObject> records(String report) {
    return Project.files(folder.resolve(report), ".jsonl").stream()
        .flatMap(entry -> Project.read(entry).lines())
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .toList();
  }

  Command tool(String... arguments) {
    return toolWithHeap("256m", arguments);
  }

  Command toolWithHeap(String size, String... arguments) {
    List<String> words = new ArrayList<>(List.of(Project.tool("java"), "-XX:TieredStopAtLevel=1"));
    words.addAll(List.of("-Xmx" + size, "-jar", TOOL.toString()));
    words.addAll(List.of(arguments));
    return Command.run(folder, Map.of(), words);
  }

  /** The lines that the tool prints, with one space between columns. */
  List<String> summary(String... arguments) {
    return tool(arguments).orFail().lines().map(line -> line.replaceAll(" +", " ")).toList();
  }
}
