package dev.streamfuse.tests.report;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.gson.JsonObject;
import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.Source;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The loops that a report folder shows: one case in short, and all code in full. */
class ShortLoopTest {
  private static final List<String> PIPELINES =
      List.of(
          "words.stream().filter(word -> word.length() > 1).mapToInt(String::length).sum()",
          "words.stream().filter(word -> word.startsWith(\"c\")).findFirst().map(String::length).orElse(0)",
          "words.stream().map(word -> { String twice = word + word; return twice + 1; }).toList()",
          "words.stream().distinct().sorted().skip(1).collect(Collectors.joining(\"+\"))",
          "words.stream().sorted(Comparator.comparing(String::length)).collect(Collectors.toList())",
          "words.stream().collect(Collectors.groupingBy(String::length, Collectors.counting()))",
          "words.stream().flatMap(word -> words.stream().map(other -> word + other)).limit(6).toList()",
          "words.stream().filter(word -> set.add(word + 1)).count()",
          "words.stream().takeWhile(word -> word.length() > 1).anyMatch(word -> word.equals(\"a\"))",
          "set.stream().map(word -> word + \"!\").collect(Collectors.toSet())",
          "Arrays.stream(new int[] {3, 4}).map(x -> x * x).map(x -> x + 1).sum()");

  private static final Pattern SHARED_HELPER = Pattern.compile("^private .* fused\\$[a-zA-Z]+\\(");

  private static final Pattern DECLARED_NAME = Pattern.compile("^private .* (fused\\$\\w+\\()");

  private final Workspace work;

  ShortLoopTest(@TempDir Path folder) {
    work = new Workspace(folder);
  }

  private static Source subject(List<String> bodies, String... helpers) {
    StringBuilder members = new StringBuilder(String.join("\n", helpers));
    for (int i = 0; i < bodies.size(); i++) {
      members.append(
          "\npublic static Object m%d(List<String> words, Set<String> set) { %s }"
              .formatted(i, bodies.get(i)));
    }
    return Source.ofMembers("Subject", members.toString());
  }

  private List<JsonObject> recordsOf(Source source) {
    work.compile("report/", work.write("Subject.java", source.getCharContent(true).toString()));
    return work.records("report");
  }

  private static List<String> results(Source source) throws ReflectiveOperationException {
    Class<?> type = Build.plain(List.of(source)).orFail().loader().loadClass("Subject");
    List<String> results = new ArrayList<>();
    for (int i = 0; i < PIPELINES.size(); i++) {
      List<String> words = new ArrayList<>(List.of("ccc", "bb", "a", "bb"));
      Method method = type.getMethod("m" + i, List.class, Set.class);
      results.add(String.valueOf(method.invoke(null, words, new HashSet<>(words))));
    }
    return results;
  }

  /** The helpers of the class, and the functions that they make. */
  private static List<String> sharedMethodsIn(String loop) {
    List<String> methods = List.of(loop.split("\n\n", -1));
    String helpers =
        String.join("\n", methods.stream().filter(SHARED_HELPER.asPredicate()).toList());
    return methods.stream()
        .filter(
            method ->
                DECLARED_NAME
                    .matcher(method)
                    .results()
                    .anyMatch(name -> helpers.contains(name.group(1))))
        .toList();
  }

  private static String text(JsonObject record, String field) {
    assertWithMessage("%s in %s", field, record.get("pipeline")).that(record.has(field)).isTrue();
    return record.get(field).getAsString();
  }

  @Test
  void theShortViewIsJavaThatDoesWhatThePipelineDoes() throws ReflectiveOperationException {
    Source streams =
        subject(PIPELINES.stream().map(pipeline -> "return " + pipeline + ";").toList());

    Map<Integer, String> byLine = new TreeMap<>();
    Set<String> helpers = new HashSet<>();
    for (JsonObject record : recordsOf(streams)) {
      byLine.put(record.get("line").getAsInt(), text(record, "shortLoop"));
      helpers.addAll(sharedMethodsIn(text(record, "loop")));
    }

    List<String> loops = List.copyOf(byLine.values());
    assertThat(results(subject(loops, helpers.toArray(String[]::new)))).isEqualTo(results(streams));
    loops.forEach(loop -> assertThat(loop).doesNotContainMatch("[kK]ind|\\$m\\d|words\\.stream"));
    assertThat(loops.get(0).split("while", -1)).hasLength(2);
    assertThat(loops.get(0)).contains("if (word.length() > 1)");
    assertThat(loops.get(0)).doesNotContain("fused$");
  }

  @Test
  void oneLineNamesTheOtherCasesIfThereAreAny() {
    List<JsonObject> records =
        recordsOf(subject(Stream.of(0, 10).map(i -> "return " + PIPELINES.get(i) + ";").toList()));

    assertThat(text(records.get(0), "cases"))
        .matches("Shown for an ArrayList. Other cases: .*List.of.*");
    assertThat(records.get(1).has("cases")).isFalse();
  }

  @Test
  void aRecordSaysIfItsLoopStillAsksForAStream() {
    String own = "class Bag extends ArrayList<String> {} Bag bag = new Bag(); return bag";
    String stages = ".stream().filter(word -> !word.isEmpty()).mapToInt(String::length).sum();";

    List<JsonObject> records = recordsOf(subject(List.of(own + stages, "return words" + stages)));

    assertThat(records.stream().map(record -> record.has("asksForStream")).toList())
        .containsExactly(true, false)
        .inOrder();
  }

  @Test
  void theUsersOwnTestsAreNotTakenForOurs() {
    String test = "word.getClass() == String.class && (Object)word instanceof Stream";

    List<JsonObject> records =
        recordsOf(
            subject(
                List.of(
                    "int kind = set.size(); return words.stream().filter(word -> kind == 4 && "
                        + test
                        + ").count();")));

    assertThat(text(records.get(0), "shortLoop")).contains("kind == 4 && " + test);
    assertThat(text(records.get(0), "loop")).contains("kind == 4 && word");
  }

  @Test
  void theFullCodeHasEveryMethodThatItCalls() {
    work.compile("report/", Workspace.SAMPLES.resolve("Names.java"));

    List<String> loops =
        work.records("report").stream().map(record -> text(record, "loop")).toList();

    assertThat(loops).hasSize(2);
    for (String loop : loops) {
      Pattern.compile("[\\w$]*fused[\\w$]+\\(")
          .matcher(loop)
          .results()
          .forEach(call -> assertThat(loop).containsMatch("private .* \\Q" + call.group() + "\\E"));
    }
  }

  @Test
  void theFullCodeExplainsItsNumbers() {
    String loop =
        text(recordsOf(subject(List.of("return " + PIPELINES.get(0) + ";"))).get(0), "loop");

    assertThat(loop).contains("java.util.ArrayList".hashCode() + " /* java.util.ArrayList */");
    assertThat(loop).doesNotContainMatch("hash [=<>!]+ -?\\d+\\b([^ ]| [^/])");
  }

  @Test
  void theExampleFitsTwoScreens() {
    work.compile("report/", Project.ROOT.resolve("examples/Orders.java"));

    List<String> lines = work.summary("report", "--loops");

    assertThat(lines.size()).isAtMost(70);
    assertThat(lines.stream().filter(line -> line.startsWith("+ while")).toList()).hasSize(3);
    assertThat(lines)
        .containsAtLeast(
            "Orders.java:16 fused: List.filter -> findFirst",
            "Orders.java:18 fused: Optional.map -> orElse",
            "- orders.stream()",
            "+ if (order.quantity() == quantity) {")
        .inOrder();
  }
}
