package dev.streamfuse.maven;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * The settings of one module. The environment beats {@code -D}, which beats the configuration
 * element, which beats a property of the pom.
 */
final class ModuleSettings {
  private static final String PLUGIN = "dev.streamfuse:streamfuse-maven-plugin";

  /** Set by ./try, which loads this jar into Maven's core and edits no pom. */
  private static final String EVERY_MODULE = "streamfuse.everyModule";

  private static final List<String> ELEMENTS_OF_THE_REPORT_GOAL = List.of("html", "jfr");
  private static final List<String> YES = List.of("1", "true", "on");
  private static final List<String> NO = List.of("0", "false", "off");

  /**
   * @param base the folder from which a relative path starts
   */
  private record Value(String text, String origin, Path base) {
    boolean isOneOf(List<String> keywords) {
      return keywords.contains(text.toLowerCase(Locale.ROOT));
    }

    Path path() {
      return text.startsWith("file:/") ? Path.of(URI.create(text)) : base.resolve(text);
    }
  }

  private final Map<Setting, Value> values = new EnumMap<>(Setting.class);

  static boolean applyTo(MavenProject project) {
    return project.getPlugin(PLUGIN) != null || Boolean.getBoolean(EVERY_MODULE);
  }

  static ModuleSettings of(MavenSession session, MavenProject project)
      throws MojoExecutionException {
    Properties commandLine = new Properties();
    commandLine.putAll(session.getSystemProperties());
    commandLine.putAll(session.getUserProperties());
    return new ModuleSettings(project, commandLine, System.getenv());
  }

  ModuleSettings(MavenProject project, Properties commandLine, Map<String, String> environment)
      throws MojoExecutionException {
    Path module = project.getBasedir().toPath();
    Path current = Path.of("").toAbsolutePath();
    Plugin plugin = project.getPlugin(PLUGIN);
    Xpp3Dom configuration =
        plugin != null && plugin.getConfiguration() instanceof Xpp3Dom given
            ? given
            : new Xpp3Dom("configuration");
    rejectUnknownElements(configuration);
    for (Setting setting : Setting.values()) {
      String property = setting.property();
      put(setting, project.getProperties().getProperty(property), "property " + property, module);
      put(setting, text(configuration.getChild(setting.key())), "element " + setting.key(), module);
      put(setting, commandLine.getProperty(property), "property " + property, current);
      String variable = setting.variable();
      put(setting, environment.get(variable), "environment variable " + variable, current);
    }
    requireBoolean(values.get(Setting.OPTIMIZE));
    requireBoolean(values.get(Setting.TESTS));
    requirePath(values.get(Setting.REPORT));
    requirePath(values.get(Setting.DUMP));
  }

  boolean optimizes() {
    return !isOff(Setting.OPTIMIZE);
  }

  boolean includesTests() {
    return !isOff(Setting.TESTS);
  }

  boolean isQuiet() {
    Value log = values.get(Setting.LOG);
    return log != null && log.isOneOf(List.of("quiet"));
  }

  @Nullable Path report() {
    Value report = values.get(Setting.REPORT);
    return report == null ? null : report.path();
  }

  /** What follows {@code -Xplugin:StreamFuse}. A forked javac sees no property of Maven's. */
  List<String> pluginOptions() {
    List<String> options = new ArrayList<>();
    values.forEach(
        (setting, value) -> {
          if (setting == Setting.REPORT || setting == Setting.DUMP) {
            boolean folder = value.text().endsWith("/") || value.text().endsWith(File.separator);
            options.add(pathOption(setting, value.path(), folder));
          } else if (setting != Setting.TESTS) {
            options.add(setting.key() + "=" + value.text().replaceAll("\\s+", " "));
          }
        });
    return options;
  }

  /** A URI, as javac splits options at spaces. */
  static String pathOption(Setting setting, Path path, boolean folder) {
    // Whether toUri ends in a slash depends on what is on the disk.
    String uri = path.toUri().toASCIIString().replaceFirst("/$", "");
    return setting.key() + "=" + uri + (folder ? "/" : "");
  }

  private void put(Setting setting, @Nullable String text, String origin, Path base) {
    if (text != null && !text.isBlank()) {
      values.put(setting, new Value(text.strip(), origin, base));
    }
  }

  private boolean isOff(Setting setting) {
    Value value = values.get(setting);
    return value != null && value.isOneOf(NO);
  }

  /** A list is written with commas, or with an element for each item. */
  private static @Nullable String text(@Nullable Xpp3Dom element) {
    if (element == null) {
      return null;
    }
    return Stream.concat(Stream.of(element), Arrays.stream(element.getChildren()))
        .map(Xpp3Dom::getValue)
        // Maven leaves the name of a property that is not set.
        .filter(item -> item != null && !item.isBlank() && !item.matches("\\$\\{[^}]*}"))
        .collect(joining(","));
  }

  private static void rejectUnknownElements(Xpp3Dom configuration) throws MojoExecutionException {
    List<String> known = new ArrayList<>(Stream.of(Setting.values()).map(Setting::key).toList());
    known.addAll(ELEMENTS_OF_THE_REPORT_GOAL);
    for (Xpp3Dom element : configuration.getChildren()) {
      if (!known.contains(element.getName())) {
        throw new MojoExecutionException(
            "StreamFuse: unknown element '%s' in the configuration of %s; choose from %s"
                .formatted(element.getName(), PLUGIN, String.join(", ", known)));
      }
    }
  }

  private static void requireBoolean(@Nullable Value value) throws MojoExecutionException {
    if (value != null && !value.isOneOf(YES) && !value.isOneOf(NO)) {
      throw new MojoExecutionException(
          "StreamFuse: unknown value '%s' in the %s; choose from true, false, on, off, 1, 0"
              .formatted(value.text(), value.origin()));
    }
  }

  private static void requirePath(@Nullable Value value) throws MojoExecutionException {
    if (value != null) {
      try {
        Path unused = value.path();
      } catch (IllegalArgumentException e) {
        throw new MojoExecutionException(
            "StreamFuse: '%s' in the %s is not a path".formatted(value.text(), value.origin()), e);
      }
    }
  }
}
