package dev.streamfuse.maven;

import static java.util.Objects.requireNonNull;

import dev.streamfuse.maven.JavacCommand.Argument;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Joins maven-compiler-plugin before version 4, which hands a finished configuration to a compiler
 * that it looks up. By then profiles, inheritance, toolchains and module paths are all resolved.
 */
final class PlexusCompilerHook {
  private static final String MANAGER = "compilerManager";

  private final Object mojo;
  private final Compilation compilation;

  PlexusCompilerHook(Object mojo, Compilation compilation) {
    this.mojo = mojo;
    this.compilation = compilation;
  }

  static boolean fits(Object mojo) {
    return Reflection.findField(mojo, MANAGER).isPresent();
  }

  void install() throws ReflectiveOperationException {
    Object manager = requireNonNull(Reflection.get(mojo, MANAGER));
    Reflection.set(
        mojo,
        MANAGER,
        Reflection.intercept(
            manager,
            "getCompiler",
            (arguments, original) -> wrap(original.call(), arguments.get(0).toString())));
  }

  private Object wrap(Object compiler, String id) {
    compilation.attempt(this::begin);
    return Reflection.intercept(
        compiler,
        "performCompile",
        (arguments, original) -> {
          compilation.attempt(() -> join(arguments.get(0), id));
          return original.call();
        });
  }

  private void begin() throws IOException, ReflectiveOperationException {
    compilation.begin(classes());
    if (Reflection.findField(mojo, "useIncrementalCompilation").isPresent()
        && Boolean.FALSE.equals(Reflection.get(mojo, "useIncrementalCompilation"))) {
      compilation.compilesOnlyChangedFiles();
    }
  }

  private Path classes() throws ReflectiveOperationException {
    return ((File) Reflection.call(mojo, "getOutputDirectory")).toPath();
  }

  private void join(Object configuration, String compilerId)
      throws IOException, ReflectiveOperationException {
    JavacCommand command = new JavacCommand();
    Map<String, List<String>> paths =
        Map.of(
            "ClasspathEntries", command.classPath,
            "ModulepathEntries", command.modulePath,
            "ProcessorPathEntries", command.processorPath);
    for (Map.Entry<String, List<String>> path : paths.entrySet()) {
      items(configuration, "get" + path.getKey())
          .forEach(entry -> path.getValue().add(entry.toString()));
    }
    command.arguments.addAll(arguments(configuration));

    compilation.join(
        command, compilerId, executable(configuration), module(configuration, command));

    for (Map.Entry<String, List<String>> path : paths.entrySet()) {
      if (!path.getValue().isEmpty()
          && Reflection.hasMethod(configuration, "set" + path.getKey())) {
        Reflection.call(configuration, "set" + path.getKey(), path.getValue());
      }
    }
    Reflection.call(configuration, "setCustomCompilerArgumentsAsMap", new LinkedHashMap<>());
    for (Argument argument : command.arguments) {
      Reflection.call(
          configuration, "addCompilerCustomArgument", argument.name(), argument.value());
    }
  }

  private static List<Argument> arguments(Object configuration)
      throws ReflectiveOperationException {
    Collection<?> entries =
        Reflection.hasMethod(configuration, "getCustomCompilerArgumentsEntries")
            ? items(configuration, "getCustomCompilerArgumentsEntries")
            : ((Map<?, ?>) Reflection.call(configuration, "getCustomCompilerArgumentsAsMap"))
                .entrySet();
    List<Argument> arguments = new ArrayList<>();
    for (Object item : entries) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) item;
      // An empty <arg/> has no name, and never reaches javac.
      if (entry.getKey() != null) {
        arguments.add(new Argument((String) entry.getKey(), (String) entry.getValue()));
      }
    }
    return arguments;
  }

  private static @Nullable String executable(Object configuration)
      throws ReflectiveOperationException {
    if (!(Boolean) Reflection.call(configuration, "isFork")) {
      return null;
    }
    if (Reflection.call(configuration, "getExecutable") instanceof String given
        && !given.isEmpty()) {
      return given;
    }
    String home = System.getenv("JAVA_HOME");
    return home == null || home.isEmpty() ? "javac" : Path.of(home, "bin", "javac").toString();
  }

  private @Nullable String module(Object configuration, JavacCommand command)
      throws IOException, ReflectiveOperationException {
    List<Path> sources =
        items(configuration, "getSourceFiles").stream()
            .map(file -> ((File) file).toPath())
            .toList();
    String declared = ModuleNames.declaredIn(sources);
    if (declared != null || !hasModules(configuration)) {
      return declared;
    }
    // javac also takes the descriptor from the output folder, or from a module that is patched.
    String compiled = ModuleNames.compiledInto(classes());
    return compiled != null ? compiled : command.patchedModule(sources);
  }

  private static boolean hasModules(Object configuration) throws ReflectiveOperationException {
    Object release =
        Reflection.hasMethod(configuration, "getReleaseVersion")
            ? Reflection.call(configuration, "getReleaseVersion")
            : null;
    Object target =
        release == null || release.equals("")
            ? Reflection.call(configuration, "getTargetVersion")
            : release;
    return !String.valueOf(target).matches("1\\.[1-8]|[5-8]");
  }

  /** Empty also if this version has no such list. */
  private static Collection<?> items(Object configuration, String getter)
      throws ReflectiveOperationException {
    return Reflection.hasMethod(configuration, getter)
            && Reflection.call(configuration, getter) instanceof Collection<?> items
        ? items
        : List.of();
  }
}
