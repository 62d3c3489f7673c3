package dev.streamfuse.plugin.output;

import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.plugin.Outcome;
import dev.streamfuse.plugin.SourceFile;
import dev.streamfuse.plugin.settings.BadSetting;
import dev.streamfuse.plugin.settings.Settings;
import java.nio.file.Files;
import java.util.List;

/** The report of one compilation, in one file. */
final class ReportFile implements Report {
  private final Settings.Output output;

  /** Empties the file, so that a bad path shows at once and no stale record survives. */
  ReportFile(Settings.Output output) throws BadSetting {
    this.output = output;
    if (Files.isDirectory(output.path())) {
      throw OutputFiles.cannotWrite(output, "it is a folder; end the path with / to report there");
    }
    OutputFiles.write(output, output.path(), "", false);
  }

  @Override
  public void add(
      SourceFile file,
      JCClassDecl type,
      List<Outcome> outcomes,
      JavacServices javac,
      Rewrites rewrites)
      throws BadSetting {
    Records records = new Records();
    for (Outcome outcome : outcomes) {
      records.start(file, outcome).end();
    }
    if (!records.isEmpty()) {
      OutputFiles.write(output, output.path(), records.text(), true);
    }
  }
}
