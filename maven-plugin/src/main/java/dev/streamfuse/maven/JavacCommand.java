package dev.streamfuse.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ListIterator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The parts of javac's command line that StreamFuse has to be added to. */
final class JavacCommand {
  /** One of the build's own arguments. An option's value is either here or the next argument. */
  record Argument(String name, @Nullable String value) {}

  private static final String PLUGIN = "-Xplugin:StreamFuse";
  private static final Pattern OUR_JAR = Pattern.compile("streamfuse(-\\d.*)?\\.jar");
  private static final List<String> CLASS_PATH = List.of("-cp", "-classpath", "--class-path");
  private static final List<String> MODULE_PATH = List.of("-p", "--module-path");
  private static final List<String> PROCESSOR_PATH =
      List.of("-processorpath", "--processor-path", "--processor-module-path");

  final List<String> classPath = new ArrayList<>();
  final List<String> modulePath = new ArrayList<>();
  final List<String> processorPath = new ArrayList<>();
  final List<Argument> arguments = new ArrayList<>();

  /**
   * Lets the sources use {@code @Optimize}.
   *
   * @param module the name of the module that is compiled, if it has one
   */
  void addAnnotations(Path jar, @Nullable String module) {
    if (module == null) {
      classPath.add(jar.toString());
      prependToOwnPath(CLASS_PATH, jar);
    } else if (modulePath.stream().noneMatch(JavacCommand::isOurJar)) {
      modulePath.add(jar.toString());
      prependToOwnPath(MODULE_PATH, jar);
      // Unlike "requires static", these leave no trace in module-info.class.
      add("--add-modules=" + OwnJars.MODULE);
      add("--add-reads=" + module + "=" + OwnJars.MODULE);
    }
  }

  /**
   * Puts the jar where javac already looks for processors. A processor path of our making would
   * hide those on the class path, and from JDK 23 turn annotation processing on.
   */
  void addPluginJar(Path jar) {
    if (prependToOwnPath(PROCESSOR_PATH, jar)) {
      return;
    }
    if (processorPath.isEmpty()) {
      classPath.add(0, jar.toString());
      prependToOwnPath(CLASS_PATH, jar);
    } else {
      processorPath.add(0, jar.toString());
    }
  }

  /** The plugin's jar, if it is on the class path. */
  List<String> pluginJars() {
    return classPath.stream().filter(JavacCommand::isOurJar).toList();
  }

  /** javac starts a plugin only once, so options that the pom gives by hand are merged in. */
  void startPlugin(List<String> defaults, List<String> settings) {
    List<String> words = new ArrayList<>(List.of(PLUGIN));
    words.addAll(defaults);
    for (Argument argument : List.copyOf(arguments)) {
      String text = argument.name().strip();
      if (text.split("\\s", 2)[0].equals(PLUGIN)) {
        arguments.remove(argument);
        words.add(text.substring(PLUGIN.length()).strip());
      }
    }
    words.addAll(settings);
    words.removeIf(String::isEmpty);
    add(String.join(" ", words));
  }

  /** The module into which {@code --patch-module} puts the sources, as is done for tests. */
  @Nullable String patchedModule(List<Path> sources) {
    List<String> words = new ArrayList<>();
    for (Argument argument : arguments) {
      words.addAll(List.of(argument.name().split("(?<=^--patch-module)=", 2)));
      if (argument.value() != null) {
        words.add(argument.value());
      }
    }
    for (int i = 1; i < words.size(); i++) {
      String[] patch = words.get(i).split("=", 2);
      if (words.get(i - 1).equals("--patch-module") && patch.length == 2) {
        for (String folder : patch[1].split(File.pathSeparator, -1)) {
          if (sources.stream().anyMatch(source -> source.startsWith(folder))) {
            return patch[0];
          }
        }
      }
    }
    return null;
  }

  void add(String argument) {
    arguments.add(new Argument(argument, null));
  }

  /** Extends a path that the build gives as an argument. False if it gives none. */
  private boolean prependToOwnPath(List<String> options, Path jar) {
    String prefix = jar + File.pathSeparator;
    boolean found = false;
    for (ListIterator<Argument> all = arguments.listIterator(); all.hasNext(); ) {
      Argument argument = all.next();
      String[] parts = argument.name().split("=", 2);
      if (!options.contains(parts[0])) {
        continue;
      }
      found = true;
      if (parts.length == 2) {
        all.set(new Argument(parts[0] + "=" + prefix + parts[1], null));
      } else if (argument.value() != null) {
        all.set(new Argument(argument.name(), prefix + argument.value()));
      } else if (all.hasNext()) {
        all.set(new Argument(prefix + all.next().name(), null));
      }
    }
    return found;
  }

  private static boolean isOurJar(String entry) {
    return OUR_JAR.matcher(new File(entry).getName()).matches();
  }
}
