package dev.streamfuse.tests;

import static com.google.common.truth.Truth.assertThat;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Probe;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.Source;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.BaseStream;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.lang.model.element.ExecutableElement;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/**
 * Every public method of the stream and Optional APIs is either shown to be fused, by a case that
 * calls it in a class where nothing else is left, or declined with a reason in docs/api.md.
 */
class ApiCoverageTest {
  private static final List<Class<?>> APIS =
      List.of(
          BaseStream.class,
          Stream.class,
          IntStream.class,
          LongStream.class,
          DoubleStream.class,
          StreamSupport.class,
          Collectors.class,
          Optional.class,
          OptionalInt.class,
          OptionalLong.class,
          OptionalDouble.class);
  private static final String TABLE = Project.read(Project.ROOT.resolve("docs/api.md"));
  private static final List<Source> SAMPLES =
      List.of(Source.of(Project.RESOURCES.resolve("ApiSamples.java")));

  @Test
  void eachMethodIsFusedOrDeclined() throws IOException {
    Set<String> sampled = methodsCalledInSamples();
    String fused = TABLE.substring(TABLE.indexOf("## Fused"), TABLE.indexOf("## Declined"));
    String declined = TABLE.substring(TABLE.indexOf("## Declined"));
    List<String> unaccounted = new ArrayList<>();
    for (Class<?> api : APIS) {
      for (Method method : api.getDeclaredMethods()) {
        if (Modifier.isPublic(method.getModifiers()) && !method.isSynthetic()) {
          boolean isFused =
              sampled.contains(key(method)) && fused.contains("`" + method.getName() + "`");
          if (!isFused && !isDeclined(declined, method)) {
            unaccounted.add(key(method));
          }
        }
      }
    }

    assertThat(unaccounted).isEmpty();
  }

  @Test
  void theSamplesAreFusedAndBehaveAlike() {
    Build fused = Build.fused(SAMPLES, "").orFail();

    assertThat(fused.report().stream().filter(record -> !record.isFused()).toList()).isEmpty();
    assertThat(fused.mentions("java/util/stream/IntStream") || fused.mentions("groupingBy"))
        .isFalse();
    assertThat(Probe.observe(fused.loader(), "ApiSamples", "run"))
        .isEqualTo(Probe.observe(Build.plain(SAMPLES).orFail().loader(), "ApiSamples", "run"));
  }

  /** A row names a method alone, or as {@code name(Supplier)} for the overloads that start so. */
  private static boolean isDeclined(String rows, Method method) {
    String first =
        method.getParameterCount() == 0 ? "" : method.getParameterTypes()[0].getSimpleName();
    String name = Pattern.quote(method.getName()) + "(\\(" + first + "\\))?";
    return Pattern.compile("^\\|[^|]*`" + name + "`[^|]*\\| \\w[^|]+\\|$", Pattern.MULTILINE)
        .matcher(rows)
        .find();
  }

  private static String key(Method method) {
    return key(
        method.getDeclaringClass().getSimpleName(),
        method.getName(),
        Arrays.stream(method.getParameterTypes()).map(Class::getCanonicalName));
  }

  /** BaseStream's methods can be called only through the interfaces that extend it. */
  private static String key(String owner, String name, Stream<String> parameters) {
    boolean inherited = name.equals("sequential") || name.equals("unordered");
    return (inherited ? "BaseStream" : owner) + "." + name + parameters.toList();
  }

  private static Set<String> methodsCalledInSamples() throws IOException {
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, List.of("-proc:none"), null, SAMPLES);
    CompilationUnitTree unit = task.parse().iterator().next();
    task.analyze();
    Set<String> called = new HashSet<>();
    new TreePathScanner<Void, Void>() {
      @Override
      public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
        ExecutableElement method =
            (ExecutableElement) Trees.instance(task).getElement(getCurrentPath());
        called.add(
            key(
                method.getEnclosingElement().getSimpleName().toString(),
                method.getSimpleName().toString(),
                method.getParameters().stream()
                    .map(
                        p -> task.getTypes().erasure(p.asType()).toString().replace("...", "[]"))));
        return super.visitMethodInvocation(call, null);
      }
    }.scan(unit, null);
    return called;
  }
}
