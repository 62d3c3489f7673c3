package dev.streamfuse.plugin;

import com.sun.source.util.JavacTask;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Log;
import com.sun.tools.javac.util.Options;
import com.sun.tools.javac.util.Position;
import dev.streamfuse.plugin.settings.Settings;
import java.io.IOException;
import java.util.Map;
import java.util.StringJoiner;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Sends messages through javac's diagnostics, where build tools and IDEs find them. */
final class Messages {
  static final String PREFIX = "[StreamFuse] ";

  /** The key of javac's message that is nothing but its argument. */
  private static final String VERBATIM = "proc.messager";

  private final Log log;
  private final JCDiagnostic.Factory diagnostics;
  private final Settings settings;
  private final Options options;
  private final GuardErrors guardErrors;

  Messages(Context context, Settings settings) {
    this.settings = settings;
    log = Log.instance(context);
    options = Options.instance(context);
    diagnostics = JCDiagnostic.Factory.instance(context);
    guardErrors = new GuardErrors(context);
  }

  static String unsupportedCompiler(LinkageError cause) {
    return "does not work with this compiler, javac "
        + Runtime.version().feature()
        + " ("
        + cause
        + "); the remaining code is compiled as written. Upgrade StreamFuse, or set optimize=false.";
  }

  boolean logs(Settings.Verbosity level) {
    return settings.logs(level);
  }

  void note(SourceFile file, int position, String message) {
    report(JCDiagnostic.DiagnosticType.NOTE, file, position, message);
  }

  void warning(SourceFile file, int position, String message) {
    if (logs(Settings.Verbosity.NORMAL)) {
      report(JCDiagnostic.DiagnosticType.WARNING, file, position, message);
    }
  }

  boolean unfusedIsAnError() {
    return settings.unfused() == Settings.Unfused.ERROR;
  }

  void unfusedError(SourceFile file, int position, String message) {
    guardErrors.add(() -> report(JCDiagnostic.DiagnosticType.ERROR, file, position, message));
  }

  /** Tells of a fault of ours, which must not fail a build that turns warnings into errors. */
  void ownFault(@Nullable SourceFile file, int position, String message) {
    if (logs(Settings.Verbosity.NORMAL)) {
      report(
          hasWerror(options)
              ? JCDiagnostic.DiagnosticType.NOTE
              : JCDiagnostic.DiagnosticType.WARNING,
          file,
          position,
          message);
    }
  }

  void ownFault(String message) {
    ownFault(null, Position.NOPOS, message);
  }

  /** The same choice before there is a compilation, when even the options may be out of reach. */
  static Diagnostic.Kind kindOfOwnFault(JavacTask task) {
    try {
      Options options = Options.instance(((BasicJavacTask) task).getContext());
      return hasWerror(options) ? Diagnostic.Kind.NOTE : Diagnostic.Kind.WARNING;
    } catch (LinkageError unreachable) {
      return Diagnostic.Kind.NOTE;
    }
  }

  /** Newer compilers also take -Werror with a list of categories. */
  private static boolean hasWerror(Options options) {
    for (String option : options.keySet()) {
      if (option.startsWith("-Werror")) {
        return true;
      }
    }
    return false;
  }

  static void error(Context context, String message) {
    Log.instance(context).error(new JCDiagnostic.Error("compiler", VERBATIM, PREFIX + message));
  }

  static String fault(String subject, Throwable fault, String skipItem) {
    StackTraceElement[] trace = fault.getStackTrace();
    return "StreamFuse failed on this "
        + subject
        + " ("
        + fault
        + (trace.length == 0 ? "" : " at " + trace[0])
        + ") and left it as written; please report it. The setting skip="
        + skipItem
        + " avoids this message.";
  }

  void total(Map<Outcome.Status, Integer> totals) {
    try {
      TotalsFile.writeIfAsked(options, totals);
    } catch (IOException | IllegalArgumentException e) {
      ownFault("cannot tell the build tool how many pipelines were fused: " + e);
    }
    if (logs(Settings.Verbosity.VERBOSE) && log.nerrors == 0) {
      StringJoiner counts = new StringJoiner(", ", "pipelines: ", "");
      for (Outcome.Status status : Outcome.Status.values()) {
        counts.add(totals.getOrDefault(status, 0) + " " + Settings.spelling(status));
      }
      report(JCDiagnostic.DiagnosticType.NOTE, null, Position.NOPOS, counts.toString());
    }
  }

  private void report(
      JCDiagnostic.DiagnosticType type, @Nullable SourceFile file, int position, String message) {
    JavaFileObject outer = log.useSource(file == null ? null : file.unit().sourcefile);
    JCDiagnostic.DiagnosticPosition where =
        file == null ? null : new JCDiagnostic.SimpleDiagnosticPosition(position);
    log.report(diagnostics.create(type, log.currentSource(), where, VERBATIM, PREFIX + message));
    log.useSource(outer);
  }
}
