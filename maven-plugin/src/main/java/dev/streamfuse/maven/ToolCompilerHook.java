package dev.streamfuse.maven;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import dev.streamfuse.maven.JavacCommand.Argument;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Joins maven-compiler-plugin 4, which calls javax.tools itself. It takes its arguments from its
 * parameters, and later its paths from the dependency resolver of its session.
 */
final class ToolCompilerHook {
  private final Object mojo;
  private final Compilation compilation;
  private final Class<?> pathType;

  ToolCompilerHook(Object wrapper, Compilation compilation) throws ReflectiveOperationException {
    this.compilation = compilation;
    mojo = requireNonNull(Reflection.get(wrapper, "mojoV4"));
    pathType = mojo.getClass().getClassLoader().loadClass("org.apache.maven.api.JavaPathType");
  }

  void install() throws IOException, ReflectiveOperationException {
    if (Boolean.TRUE.equals(Reflection.get(mojo, compilation.isOfTests() ? "skip" : "skipMain"))) {
      return;
    }
    compilation.begin((Path) Reflection.call(mojo, "getOutputDirectory"));
    String parameter =
        compilation.isOfTests() && !list("testCompilerArgs").isEmpty()
            ? "testCompilerArgs"
            : "compilerArgs";
    JavacCommand ours = new JavacCommand();
    list(parameter).forEach(argument -> ours.add(argument.toString()));
    String id = Reflection.get(mojo, "compilerId") instanceof String given ? given : "javac";
    compilation.join(ours, id, executable(), module());

    Object session = requireNonNull(Reflection.get(mojo, "session"));
    Reflection.set(mojo, "session", withPathsOf(ours, session));
    Reflection.set(
        mojo,
        parameter,
        ours.arguments.stream().map(Argument::name).collect(toCollection(ArrayList::new)));
  }

  private @Nullable String executable() throws ReflectiveOperationException {
    if (Reflection.call(mojo, "getToolchain") instanceof Optional<?> toolchain
        && toolchain.isPresent()
        && Reflection.get(mojo, "executable") == null) {
      return (String) Reflection.call(toolchain.get(), "findTool", "javac");
    }
    return Boolean.TRUE.equals(Reflection.get(mojo, "fork"))
        ? Objects.toString(Reflection.get(mojo, "executable"), "javac")
        : null;
  }

  private @Nullable String module() throws IOException {
    MavenProject project = compilation.project();
    List<String> tests = compilation.isOfTests() ? project.getTestCompileSourceRoots() : List.of();
    return ModuleNames.declaredIn(
        Stream.concat(tests.stream(), project.getCompileSourceRoots().stream())
            .map(root -> Path.of(root, "module-info.java"))
            .filter(Files::exists)
            .toList());
  }

  /**
   * The dependencies are resolved in the session, and annotationProcessorPaths in a derived one.
   */
  private Object withPathsOf(JavacCommand ours, Object session) {
    Reflection.Interceptor dependencies =
        (none, original) -> extended((Map<?, ?>) original.call(), ours);
    Reflection.Interceptor processors =
        (none, original) -> concat((List<?>) original.call(), ours.pluginJars());
    return Reflection.intercept(
        interceptResolved(session, "getDispatchedPaths", dependencies),
        "withRemoteRepositories",
        (repositories, original) -> interceptResolved(original.call(), "getPaths", processors));
  }

  /** Intercepts a method of each result of the session's resolver. */
  private static Object interceptResolved(
      Object session, String method, Reflection.Interceptor interceptor) {
    Reflection.Interceptor resolve =
        (request, original) -> Reflection.intercept(original.call(), method, interceptor);
    return Reflection.intercept(
        session,
        "getService",
        (type, original) ->
            ((Class<?>) type.get(0)).getSimpleName().equals("DependencyResolver")
                ? Reflection.intercept(original.call(), "resolve", resolve)
                : original.call());
  }

  private Map<Object, Object> extended(Map<?, ?> own, JavacCommand ours)
      throws ReflectiveOperationException {
    Map<Object, Object> paths = new LinkedHashMap<>(own);
    paths.put(type("CLASSES"), concat((List<?>) own.get(type("CLASSES")), ours.classPath));
    paths.put(type("MODULES"), concat((List<?>) own.get(type("MODULES")), ours.modulePath));
    for (Object processors : List.of(type("PROCESSOR_CLASSES"), type("PROCESSOR_MODULES"))) {
      paths.computeIfPresent(processors, (key, path) -> concat((List<?>) path, ours.pluginJars()));
    }
    paths.values().removeIf(List.of()::equals);
    return paths;
  }

  private static List<Object> concat(@Nullable List<?> own, List<String> jars) {
    List<Object> path = own == null ? new ArrayList<>() : new ArrayList<>(own);
    jars.forEach(jar -> path.add(Path.of(jar)));
    return path;
  }

  private Object type(String name) throws ReflectiveOperationException {
    return pathType.getField(name).get(null);
  }

  private List<?> list(String parameter) throws ReflectiveOperationException {
    return Reflection.get(mojo, parameter) instanceof List<?> items
        ? items.stream().filter(Objects::nonNull).toList()
        : List.of();
  }
}
