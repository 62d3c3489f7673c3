package dev.streamfuse.tests.programs;

import dev.streamfuse.tests.random.Choices;
import dev.streamfuse.tests.support.Source;
import java.util.List;

/** A few source files below one package, whose class Main has a method run(). */
record Program(String root, List<Source> sources, List<Integer> script) {
  static Program write(int number, Choices choices, Setup setup) {
    String root = "p" + number;
    return new Program(root, new Draft(choices, setup).sources(root), choices.made());
  }

  /** The sources, indented for reading. */
  String listing() {
    StringBuilder listing = new StringBuilder();
    int depth = 0;
    for (Source source : sources) {
      listing.append("// ").append(source.getName().substring(1)).append('\n');
      for (String line : source.getCharContent(true).toString().lines().toList()) {
        depth -= line.startsWith("}") ? 1 : 0;
        listing.append("  ".repeat(Math.max(0, depth))).append(line).append('\n');
        depth += line.endsWith("{") ? 1 : 0;
      }
    }
    return listing.toString();
  }
}
