package dev.streamfuse.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Differential;
import dev.streamfuse.tests.support.ReportRecord;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Streams that cross methods, branches and classes: what becomes of each, and that it is exact. */
class CrossingTest {
  private static final String MEMBERS =
      """
      List<String> words = new ArrayList<>(List.of("pear", "fig", "", "plum"));
      Subject next;
      private Stream<String> longer(int least) { return words.stream().filter(w -> see("test", w).length() > least); }
      private Stream<String> guarded(List<String> given) { return given == null ? Stream.empty() : given.stream().map(String::trim); }
      private Stream<String> orEmpty(List<String> given) { return given == null ? Stream.empty() : given.stream(); }
      private Stream<String> prepared() { see("prepared", 0); return words.stream(); }
      @interface Audited {}
      @Audited private Stream<String> audited() { return words.stream(); }
      private Stream<String> auditedParameter(@Audited int n) { return words.stream(); }
      @Deprecated @SuppressWarnings("all") private Stream<String> old() { return words.stream(); }
      private Stream<String> twice() { return longer(0).map(w -> w + w); }
      private Stream<Integer> down(int n) { return n == 0 ? Stream.empty() : Stream.concat(Stream.of(n), down(n - 1)); }
      private synchronized Stream<String> locked() { return words.stream(); }
      Stream<String> open() { return words.stream(); }
      private static final Object EARLY = early();
      private static final Predicate<String> FILLED = w -> !see("filled", w).isEmpty();
      static Object early() {
        Predicate<String> alias = FILLED;
        try { Stream.of("a").filter(alias).count(); } catch (NullPointerException e) { see("alias", null); }
        try { return Stream.of("a").filter(FILLED).count(); } catch (NullPointerException e) { return "unset"; }
      }
      static Stream<Integer> pushing() {
        return Other.made(Stream.of(1, 2)).<Integer>mapMulti((n, sink) -> { sink.accept(n); sink.accept(-n); });
      }
      static Stream<Integer> pushingPairs() {
        return StreamSupport.stream(new Spliterators.AbstractSpliterator<Integer>(9, 0) {
          public long getExactSizeIfKnown() { return see("size", -1); }
          public boolean tryAdvance(Consumer<? super Integer> action) { action.accept(see("pull", 1)); action.accept(2); return true; }
        }, false);
      }
      static class Other {
        static LongStream numbers() { return LongStream.range(0, 9); }
        static <T> Stream<T> made(Stream<T> stream) { return stream; }
      }
      static Object run() { Subject s = new Subject(); s.next = new Subject(); s.next.words.add("kiwi"); return s.go(); }
      """;

  /** The outcomes on the line of the statements, after asserting that they behave as written. */
  private static List<String> outcomes(String statements) {
    Build build =
        Differential.of("", "Object go() { " + statements + " }\n" + MEMBERS).assertAlike();
    return build.report().stream()
        .filter(record -> record.line() == 1)
        .map(ReportRecord::outcome)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "return longer(2).map(String::length).toList();",
        "return old().count();",
        "return this.twice().limit(see(\"limit\", 3)).toList();",
        "return Stream.of(words, null).flatMap(this::guarded).toList();",
        "List<String> none = new ArrayList<>() { public Stream<String> stream() { return null; } }; return Stream.of(none).flatMap(l -> orEmpty(l)).count();",
        "AbstractList<String> fixed = (AbstractList<String>) Arrays.asList(\"a\"); return fixed.stream().map(String::trim).toList();",
        "Supplier<Set<String>> polluted = (Supplier) () -> words; return polluted.get().stream().map(String::trim).toList();",
        "Supplier<Set<String>> polluted = (Supplier) () -> words; return polluted.get().removeIf(String::isEmpty);",
        "Stream<String> s = words.stream(); if (next != null) { int n = see(\"n\", 3); s = s.filter(w -> w.length() > n); } return s.toList();",
        "Stream<String> s = words.stream(); Stream<String> same = s; return same.count();",
        "Stream<String> s = Stream.concat(words.stream(), Stream.of(\"z\")); words.add(\"late\"); return s.map(String::trim).toList();",
        "Stream<String> s = words.stream().map(String::trim); int n = 0; for (String w : s.toList()) n += w.length(); return n;",
        "return List.of(EARLY, words.stream().filter(FILLED.negate().or(w -> w.length() == 3)).count());",
        "return \"a\\r\\n\\nb\\r\\rc\\n\".lines().toList();",
        "CharSequence text = new StringBuilder(\"ab\"); return text.codePoints().peek(c -> see(\"c\", c)).count();",
        "BitSet bits = BitSet.valueOf(new long[] {5}); bits.stream().forEach(n -> bits.set(see(\"bit\", n) + 1)); return bits;",
        "Collector<String, ?, Long> sizes = Collectors.counting(); return words.stream().collect(Collectors.groupingBy(String::length, sizes));",
        "return List.of(words.removeIf(w -> see(\"w\", w).length() < 4), words);",
        "try { words.removeIf(w -> 1 / w.length() == 0); } catch (ArithmeticException e) { see(\"failed\", 0); } return words;",
        "List<String> none = new ArrayList<>() { public Stream<String> stream() { return null; } }; return Stream.of(none, words).flatMap(List::stream).toList();",
        "java.io.PrintStream out = System.out; Consumer<String> print = System.out::print; System.setOut(null); try { Stream.of(\"\").forEach(print); } finally { System.setOut(out); } return 0;",
        "Set<String> set = new HashSet<>(words); return List.of(set.removeIf(String::isEmpty), set);",
        "Map<String, Integer> map = new HashMap<>(Map.of(\"a\", 1)); map.forEach((k, v) -> map.put(see(k, \"b\"), v)); return map;"
      })
  void withinOneClassThereIsOneLoop(String statements) {
    assertThat(outcomes(statements)).containsExactly("fused");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "down(2)",
        "locked()",
        "open()",
        "next.twice()",
        "prepared()",
        "audited()",
        "auditedParameter(1)",
        "Stream.concat(longer(0), longer(3))"
      })
  void otherMethodsAreCalledAsWritten(String stream) {
    assertThat(outcomes("return " + stream + ".map(String::valueOf).toList();"))
        .containsExactly("partial unknown-source");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          return pushing().map(n -> see("a", n)).filter(n -> see("b", n) > 0).findFirst(); | partial unknown-source
          return pushing().peek(n -> see("a", n)).limit(0).toList();                        | partial unknown-source
          return pushing().flatMap(n -> List.of(see("a", n), 7).stream()).limit(1).toList(); | partial unknown-source
          return pushingPairs().map(n -> see("a", n)).filter(n -> n > 0).findFirst();       | partial unknown-source
          return pushingPairs().peek(n -> see("a", n)).limit(0).toList();                   | partial unknown-source
          return Other.numbers().map(n -> see("a", n)).limit(3).sum();                      | partial unknown-source
          return open().peek(words::add).map(String::length).anyMatch(n -> n > 0);          | partial unknown-source
          return open().map(String::length).distinct().sorted().toList();                   | partial unknown-source
          return open().peek(w -> see("a", w)).map(String::length).count();                 | kept unknown-source
          open().map(String::trim).filter(w -> !w.isEmpty()).forEach(next.words::add); return next.words; | partial unknown-source
          IntStream s = IntStream.range(0, 4).parallel(); if (next == null) s = s.sequential(); return s.sum(); | kept parallel
          Stream<Integer> s = StreamSupport.stream(List.of(1).spliterator(), false); if (next == null) s = s.limit(1); return s.toList(); | kept unknown-source
          return open().collect(Collectors.toSet());                                        | partial unknown-source
          return open().filter(String::isEmpty).findFirst();                                | partial unknown-source
          return pushing().anyMatch(n -> see("a", n) > 0);                                  | partial unknown-source
          return open().collect(Collectors.toCollection(() -> see("made", new TreeSet<>()))); | partial unknown-source
          try (Stream<String> s = open().onClose(() -> see("closed", 0))) { return s.mapToInt(String::length).sum(); } | partial unknown-source
          return open().iterator().next();                                                  | kept unsupported-operation
          """)
  void stagesAfterAForeignStreamRunInOneCallback(String statements, String outcome) {
    assertThat(outcomes(statements)).containsExactly(outcome);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new TreeSet<>(words).stream().filter(w -> see(\"a\", w) != null).peek(w -> see(\"b\", w))",
        "words.stream().map(w -> see(\"a\", w)).map(String::trim)",
        "words.stream().map(w -> (Object) w).filter(see(\"type\", String.class)::isInstance).map(String.class::cast)",
        "words.stream().onClose(() -> see(\"closed\", 0)).filter(w -> !w.isEmpty()).map(w -> see(\"a\", w))",
        "words.stream().flatMap(w -> (w.isEmpty() ? List.<String>of() : words).stream().map(v -> see(w, v)))"
      })
  void aStreamThatIsHandedOnKeepsItsLazinessFlagsAndHandlers(String stream) {
    String statements =
        "Supplier<Stream<String>> made = () -> %s;\n".formatted(stream)
            + "try (Stream<String> s = made.get()) { return List.of(s.sorted().findFirst(), made.get().count(), made.get().iterator().next()); }";

    assertThat(outcomes(statements)).containsExactly("partial handed-on");
  }

  @Test
  void aFlatMapThatIsHandedOnSkipsEmptyLists() {
    String members =
        """
        static Stream<String> all(List<List<String>> lists) { return lists.stream().flatMap(List::stream); }
        static Object run() { return all(List.of(List.of(), List.of("a"), new LinkedList<>(List.of("b")))).toArray().length; }""";

    Build build = Differential.of("", members).assertAlike();

    assertThat(build.outcomes()).contains("partial handed-on");
  }

  @Test
  void theAdviceOnAnInnerStreamSpeaksOfTheFlatMap() {
    String members =
        """
        static Stream<String> words(String line) { return Stream.of(line.split(" ")); }
        static Object run() { return List.of("a b").stream().flatMap(s -> words(s).distinct()).toList(); }""";

    List<ReportRecord> partial =
        Differential.of("", members).assertAlike().report().stream()
            .filter(record -> record.outcome().startsWith("partial"))
            .toList();

    assertThat(partial).hasSize(1);
    assertThat(partial.get(0).detail()).contains("move them after the flatMap");
  }

  @Test
  void stagesThatStayApartSayWhy() {
    String statements =
        "Supplier<Stream<String>> made = () -> open().map(String::trim).filter(see(\"text\", \"fig\")::equals);\nreturn made.get().toList();";

    assertThat(outcomes(statements)).containsExactly("kept argument-order");
  }

  @Test
  void aCollectionThatAFinallyBlockFillsIsNotSkipped() {
    String made =
        "Stream.of(new ArrayList<String>()).flatMap(l -> { try { return l.stream(); } finally { l.add(\"late\"); } })";

    assertThat(outcomes("return Other.made(" + made + ").toList();"))
        .containsExactly("kept unknown-source");
  }
}
