package dev.streamfuse.plugin.output;

import com.sun.source.util.TaskEvent;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.plugin.Outcome;
import dev.streamfuse.plugin.SourceFile;
import dev.streamfuse.plugin.settings.BadSetting;
import dev.streamfuse.plugin.settings.Settings;
import java.util.List;

/** Where the outcomes of a compilation are written: one file, or a folder that builds share. */
public sealed interface Report permits ReportFile, ReportFolder {
  /** Fails at once if the path cannot be written. */
  static Report open(Settings.Output output) throws BadSetting {
    return output.endsInSlash() ? new ReportFolder(output) : new ReportFile(output);
  }

  /** Takes the outcomes in a top-level class whose rewrites are yet to be applied. */
  void add(
      SourceFile file,
      JCClassDecl type,
      List<Outcome> outcomes,
      JavacServices javac,
      Rewrites rewrites)
      throws BadSetting;

  /** Hears of each step that javac has finished. */
  default void finished(TaskEvent event) throws BadSetting {}
}
