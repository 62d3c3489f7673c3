package dev.streamfuse.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.source.util.JavacTask;
import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Case;
import dev.streamfuse.tests.support.Differential;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.Source;
import java.io.File;
import java.io.IOException;
import java.io.ObjectStreamClass;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the class files of the whole corpus of cases must have in common with plain javac's. */
class ClassFileTest {
  private static final List<Source> CASES =
      Case.files(Case.upTo(Project.JDK)).stream().map(Source::of).toList();
  private static final Build FUSED = Build.fused(CASES, "", "-g").orFail();

  private static final String OLD_PROGRAM =
      """
      interface Scale { default int of(List<Integer> all) { return all.stream().mapToInt(n -> n * by()).sum(); } int by(); }
      static class Secret { private static int twice(int n) { return 2 * n; } }
      strictfp static Object run() {
        List<Integer> numbers = new ArrayList<>(Arrays.asList(3, 1, 2));
        Scale scale = () -> 2;
        numbers.forEach(n -> see("each", n));
        return Arrays.<Object>asList(
            scale.of(numbers),
            numbers.stream().map(Secret::twice).sorted().limit(numbers.size()).collect(Collectors.toList()),
            numbers.stream().collect(Collectors.groupingBy(n -> n % 2, Collectors.averagingDouble(n -> n / 10.0))),
            numbers.stream().mapToDouble(n -> n / 10.0).sum(),
            numbers.stream().flatMap(n -> Stream.of(n, -n)).distinct().map(String::valueOf).collect(Collectors.joining(",")),
            numbers.stream().filter(n -> n > 1).findFirst().map(n -> n + 1).orElse(0));
      }""";

  private static void assertSameBytes(Map<String, byte[]> actual, Map<String, byte[]> expected) {
    assertThat(expected.keySet()).containsAtLeastElementsIn(actual.keySet());
    actual.forEach(
        (name, bytes) ->
            assertWithMessage(name).that(Arrays.equals(bytes, expected.get(name))).isTrue());
  }

  @Test
  void theOrderOfFilesDoesNotMatter() {
    List<Source> reversed = new ArrayList<>(CASES);
    Collections.reverse(reversed);

    assertSameBytes(Build.fused(reversed, "", "-g").orFail().classes(), FUSED.classes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"simple", "byfile", "bytodo"})
  void theCompilePolicyDoesNotMatter(String policy) {
    assertSameBytes(
        Build.fused(CASES, "", "-g", "-XDcompilePolicy=" + policy).orFail().classes(),
        FUSED.classes());
  }

  @Test
  void compilationsAtOnceInOneJvmDoNotMeet() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(3);
    try {
      Callable<Build> build = () -> Build.fused(CASES, "", "-g").orFail();
      for (Future<Build> done : threads.invokeAll(List.of(build, build, build))) {
        assertSameBytes(done.get().classes(), FUSED.classes());
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void aFileCompiledAloneIsTheSame(@TempDir Path folder) throws IOException {
    Source library =
        new Source(
            "Pet.java",
            "record Pet(int age) { @interface Pure {} static int plain(int n) { return n; } @Pure static int vouched(int n) { return n; } }");
    Source user =
        Source.ofMembers(
            "User",
            """
            Object pairs = IntStream.range(0, 3).mapToObj(Pet::new).mapToInt(Pet::age).sum();
            Object plain = IntStream.range(0, 3).filter(n -> Pet.plain(n) > 0).count() > 0;
            Object sorted = Stream.of(new Pet(1)).sorted(Comparator.comparingInt(Pet::age)).findFirst();
            Object vouched = new ArrayList<Integer>().stream().anyMatch(n -> Pet.vouched(n) > 0);""");
    Build together = Build.fused(List.of(library, user), "").orFail();
    for (String name : List.of("Pet", "Pet$Pure")) {
      Files.write(folder.resolve(name + ".class"), together.classes().get(name));
    }

    Build alone =
        Build.fused(List.of(user), "", "-cp", folder + File.pathSeparator + Project.CLASS_PATH)
            .orFail();

    assertThat(alone.outcomes()).containsExactly("fused", "fused", "fused", "fused");
    assertSameBytes(alone.classes(), together.classes());
  }

  @Test
  void aFileWithoutPipelinesIsUntouched() {
    List<Source> source =
        List.of(Source.ofMembers("Subject", "Supplier<String> text = () -> \"a\" + hashCode();"));

    assertSameBytes(
        Build.fused(source, "", "-g").orFail().classes(),
        Build.plain(source, "-g").orFail().classes());
  }

  @Test
  void nothingThatIsNotPrivateChanges() throws ClassNotFoundException {
    Build plain = Build.plain(CASES, "-g").orFail();
    ClassLoader before = plain.loader();
    ClassLoader after = FUSED.loader();

    assertThat(FUSED.classes().keySet()).isEqualTo(plain.classes().keySet());
    for (String name : plain.classes().keySet()) {
      assertThat(surface(after.loadClass(name))).isEqualTo(surface(before.loadClass(name)));
    }
  }

  @Test
  void aConstantWithALoopInsideGivesItsClassNoAccessor() throws ClassNotFoundException {
    String text =
        """
        import java.util.List;
        import java.util.function.Predicate;
        class Outer {
          private static final Predicate<String> VARIED = s -> s.chars().distinct().count() > 1;
          static class Inner {
            long count(List<String> words) { return words.stream().filter(VARIED).count(); }
          }
        }
        """;
    List<Source> sources = List.of(new Source("Outer.java", text));
    Build plain = Build.plain(sources, "--release", "8").orFail();
    Build fused = Build.fused(sources, "", "--release", "8").orFail();

    assertThat(fused.outcomes()).containsExactly("fused", "fused");
    assertThat(surface(fused.loader().loadClass("Outer")))
        .isEqualTo(surface(plain.loader().loadClass("Outer")));
  }

  /** javac 25 looks the method up in the subclass, and javac 17 does not. */
  @Test
  void aPrivateMethodReferenceOnASubclassLinksAsJavacLinksIt() {
    Differential.assertFusedAlike(
        "",
        """
                static class Base { private int weight() { return 1; } }
                static class Derived extends Base { private int weight() { return 5; } }
                static Object run() { return Stream.of(new Derived()).mapToInt(Base::weight).sum(); }
                """);
  }

  /** The members that other code or a serialized form can name. */
  private static Set<String> surface(Class<?> type) {
    Set<String> surface = new TreeSet<>();
    Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredMethods(), type.getDeclaredConstructors())
        .flatMap(Arrays::stream)
        .filter(
            member ->
                !Modifier.isPrivate(member.getModifiers())
                    || member.getName().matches("lambda\\$\\w+\\$\\p{XDigit}{5,8}\\$\\d+"))
        .forEach(member -> surface.add(member.toString()));
    ObjectStreamClass serialized = type.isEnum() ? null : ObjectStreamClass.lookup(type);
    surface.add("id " + (serialized == null ? null : serialized.getSerialVersionUID()));
    surface.add("in " + type.getEnclosingMethod());
    return surface;
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 11, 17, 25})
  void eachReleaseGetsOnlyItsOwnApi(int release) {
    assumeTrue(release <= Project.JDK);

    // javac shows us only that release's classes, so a newer call would be an internal error.
    Differential.assertFusedAlike("", OLD_PROGRAM, "--release", "" + release);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-g", "-g:none", "-g:lines", "-g:vars", "-g:source", "-parameters"})
  void eachFormOfDebugInformationWorksWithoutAWarning(String flag) {
    Build build =
        Differential.assertFusedAlike(
            "", OLD_PROGRAM.replace("strictfp", ""), flag, "-Xlint:all", "-Werror");

    assertThat(build.diagnostics()).isEmpty();
  }

  @Test
  void everyDumpParsesAsJava(@TempDir Path folder) throws IOException {
    Build.fused(CASES, "dump=" + folder).orFail();
    DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
    List<Source> dumps = Project.files(folder, ".java").stream().map(Source::of).toList();

    ((JavacTask)
            ToolProvider.getSystemJavaCompiler().getTask(null, null, errors, null, null, dumps))
        .parse();

    assertThat(errors.getDiagnostics()).isEmpty();
    assertThat((long) dumps.size())
        .isEqualTo(
            FUSED.report().stream()
                .filter(record -> !record.status().equals("kept"))
                .map(record -> record.file())
                .distinct()
                .count());
  }
}
