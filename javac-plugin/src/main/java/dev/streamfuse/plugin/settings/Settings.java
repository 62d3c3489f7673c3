package dev.streamfuse.plugin.settings;

import dev.streamfuse.Strategy;
import dev.streamfuse.strategies.effects.MethodPattern;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The settings of one compilation.
 *
 * @param annotatedOnly whether only code under {@code @Optimize} or a label is touched
 * @param pure the methods that count as annotated pure
 */
public record Settings(
    boolean optimize,
    Strategy strategy,
    boolean annotatedOnly,
    List<Skip> skips,
    List<MethodPattern> pure,
    Unfused unfused,
    Verbosity log,
    @Nullable Output report,
    @Nullable Output dump) {

  /** What a pipeline gets that is not fused under an explicit {@code @Optimize} or label. */
  public enum Unfused {
    NOTE,
    ERROR
  }

  /** How much the plugin prints. */
  public enum Verbosity {
    QUIET,
    NORMAL,
    VERBOSE,
    VERY_VERBOSE
  }

  /**
   * A path to write to, and the words that say where it was set.
   *
   * @param endsInSlash whether it was written as a folder, which a Path does not remember
   */
  public record Output(Path path, boolean endsInSlash, String origin) {}

  private enum Scope {
    ALL,
    ANNOTATED
  }

  /** The environment beats the system property, which beats the plugin option. */
  public static Settings read(
      List<String> options,
      Function<String, @Nullable String> properties,
      Function<String, @Nullable String> environment)
      throws BadSetting {
    RawSettings raw = new RawSettings(options, properties, environment);
    return new Settings(
        raw.flag("optimize", true),
        raw.keyword("strategy", Strategy.SAFE),
        raw.keyword("scope", Scope.ALL) == Scope.ANNOTATED,
        raw.skips(),
        raw.patterns("pure"),
        raw.keyword("unfused", Unfused.NOTE),
        raw.keyword("log", Verbosity.NORMAL),
        raw.output("report"),
        raw.output("dump"));
  }

  /** The spelling of a keyword in settings and in the report. */
  public static String spelling(Enum<?> keyword) {
    return keyword.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether generated code is printed, which takes the parser's end positions. */
  public boolean printsCode() {
    return dump != null || (report != null && report.endsInSlash());
  }

  public boolean logs(Verbosity level) {
    return log.compareTo(level) >= 0;
  }
}
