package dev.streamfuse.plugin.settings;

import dev.streamfuse.strategies.effects.MethodPattern;
import java.io.File;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The text of each setting, and where it came from. */
final class RawSettings {
  private static final List<String> NAMES =
      List.of("optimize", "strategy", "scope", "skip", "pure", "unfused", "log", "report", "dump");
  private static final List<String> YES = List.of("1", "true", "on");
  private static final List<String> NO = List.of("0", "false", "off");

  private record Entry(String text, String origin) {
    String keyword() {
      return text.strip().toLowerCase(Locale.ROOT);
    }
  }

  private final Map<String, Entry> entries = new HashMap<>();

  RawSettings(
      List<String> options,
      Function<String, @Nullable String> properties,
      Function<String, @Nullable String> environment)
      throws BadSetting {
    readOptions(options);
    for (String name : NAMES) {
      String property = "streamfuse." + name;
      override(name, properties.apply(property), "system property " + property);
      String variable = "STREAMFUSE_" + name.toUpperCase(Locale.ROOT);
      override(name, environment.apply(variable), "environment variable " + variable);
    }
  }

  /** javac splits the options at spaces, so a word without a name continues the value before it. */
  private void readOptions(List<String> options) throws BadSetting {
    String previous = null;
    for (String option : options) {
      int equals = option.indexOf('=');
      String name = (equals < 0 ? option : option.substring(0, equals)).toLowerCase(Locale.ROOT);
      Entry open = previous == null ? null : entries.get(previous);
      if (equals >= 0 && NAMES.contains(name)) {
        entries.put(name, new Entry(option.substring(equals + 1), "plugin option " + name));
        previous = name;
      } else if (equals < 0
          && previous != null
          && open != null
          && continues(previous, open.text(), option)) {
        entries.put(previous, new Entry((open.text() + " " + option).strip(), open.origin()));
      } else if (!option.isEmpty()) {
        throw new BadSetting(
            "unknown plugin option '"
                + option
                + "'; write name=value, with one of the names "
                + String.join(", ", NAMES));
      }
    }
  }

  private static boolean continues(String name, String text, String word) {
    if (text.isEmpty()) {
      return true;
    }
    boolean isPath = name.equals("report") || name.equals("dump");
    boolean isList = name.equals("skip") || name.equals("pure");
    return isList ? text.endsWith(",") || word.startsWith(",") : isPath && !NAMES.contains(word);
  }

  private void override(String name, @Nullable String text, String origin) {
    if (text != null && !text.isBlank()) {
      entries.put(name, new Entry(text, origin));
    }
  }

  boolean flag(String name, boolean absent) throws BadSetting {
    Entry entry = entries.get(name);
    if (entry != null && !YES.contains(entry.keyword()) && !NO.contains(entry.keyword())) {
      throw invalid(entry, "true, false, on, off, 1, 0");
    }
    return entry == null ? absent : YES.contains(entry.keyword());
  }

  <E extends Enum<E>> E keyword(String name, E absent) throws BadSetting {
    Entry entry = entries.get(name);
    if (entry == null) {
      return absent;
    }
    List<String> choices = new ArrayList<>();
    for (E choice : absent.getDeclaringClass().getEnumConstants()) {
      if (Settings.spelling(choice).equals(entry.keyword())) {
        return choice;
      }
      choices.add(Settings.spelling(choice));
    }
    throw invalid(entry, String.join(", ", choices));
  }

  List<Skip> skips() throws BadSetting {
    Entry entry = entries.get("skip");
    List<Skip> skips = new ArrayList<>();
    if (entry != null) {
      for (String item : entry.text().split(",", -1)) {
        Skip skip = Skip.parse(item.strip());
        if (skip != null) {
          skips.add(skip);
        } else if (!item.isBlank()) {
          throw invalid(
              new Entry(item, entry.origin()), "File.java, File.java:line, File.java:method");
        }
      }
    }
    return skips;
  }

  List<MethodPattern> patterns(String name) throws BadSetting {
    Entry entry = entries.get(name);
    List<MethodPattern> patterns = new ArrayList<>();
    if (entry != null) {
      for (String item : entry.text().split(",", -1)) {
        MethodPattern pattern = MethodPattern.parse(item.strip());
        if (pattern != null) {
          patterns.add(pattern);
        } else if (!item.isBlank()) {
          throw new BadSetting(
              "cannot read the pattern '"
                  + item.strip()
                  + "' in the "
                  + entry.origin()
                  + "; write package.Class.method, with * for any text, as in com.acme.*.get*");
        }
      }
    }
    return patterns;
  }

  Settings.@Nullable Output output(String name) throws BadSetting {
    Entry entry = entries.get(name);
    if (entry == null) {
      return null;
    }
    if (entry.text().isBlank()) {
      throw new BadSetting("the " + entry.origin() + " needs a path");
    }
    try {
      String bare = entry.text().stripTrailing();
      boolean folder = bare.endsWith("/") || bare.endsWith(File.separator);
      // A URI gets any path through javac's splitting at spaces.
      Path path =
          bare.startsWith("file:/")
              ? Path.of(URI.create(bare))
              : Path.of(folder ? bare : entry.text());
      return new Settings.Output(path, folder, entry.origin());
    } catch (IllegalArgumentException e) {
      String why = e instanceof InvalidPathException bad ? bad.getReason() : e.getMessage();
      throw new BadSetting(
          "'" + entry.text() + "' in the " + entry.origin() + " is not a path: " + why);
    }
  }

  private static BadSetting invalid(Entry entry, String choices) {
    return new BadSetting(
        "unknown value '"
            + entry.text().strip()
            + "' in the "
            + entry.origin()
            + "; choose from "
            + choices);
  }
}
