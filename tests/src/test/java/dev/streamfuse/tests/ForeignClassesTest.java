package dev.streamfuse.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Probe;
import dev.streamfuse.tests.support.Project;
import dev.streamfuse.tests.support.Source;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the analysis makes of the methods of other top-level classes. */
class ForeignClassesTest {
  private static final String SELECT = "without a full sort";

  private static final List<Source> SHOP =
      List.of(
          new Source(
              "Shop.java",
              """
              package com.acme.model;
              public class Shop {
                public static class Item {
                  private final int price;
                  public Item(int price) { this.price = price; }
                  public int getPrice() { return price; }
                }
              }"""),
          Source.ofMembers(
              "Subject",
              """
              static Object run() {
                return Stream.of(3, 1, 2).map(com.acme.model.Shop.Item::new)
                    .sorted(Comparator.comparingInt(item -> item.getPrice())).findFirst().get().getPrice();
              }"""));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pure=com.acme.model.*.get*|true",
        "pure=com.acme.*.get*|true",
        "pure=a.B.c,com.acme.model.Shop.Item.getPrice|true",
        "pure=*.Shop$Item.*Pr*e|true",
        "pure=com.acme.model.Shop.get*|false",
        "pure=com.acme.*.get|false",
        "pure=com.acme.*.getPrice*Price|false",
        "pure=acme.*.get*|false",
        "pure=com.acme.*.get* strategy=safer|false",
        "strategy=safe|false"
      })
  void aPatternVouchesForTheMethodsThatItNames(String settings, boolean selects) {
    Build fused = Build.fused(SHOP, settings + " log=verbose").orFail();

    assertThat(Probe.observe(fused.loader(), "Subject", "run"))
        .isEqualTo(Probe.observe(Build.plain(SHOP).orFail().loader(), "Subject", "run"));
    assertThat(notes(fused).contains(SELECT)).isEqualTo(selects);
  }

  @Test
  void aBadPatternIsOneError() {
    Build build = Build.fused(SHOP, "pure=com.acme.*.get(");

    assertThat(build.succeeded()).isFalse();
    assertThat(build.diagnostics()).hasSize(1);
    assertThat(build.messages(Diagnostic.Kind.ERROR).get(0)).contains("'com.acme.*.get('");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "take turns|all.stream().filter(o -> o.quantity() > 4).toList().stream().mapToLong(Order::cents).sum()",
        "take turns|all.stream().filter(o -> o.quantity() > 4).toList().size()",
        "without a full sort|all.stream().sorted(Comparator.comparingLong(Order::cents)).limit(3).toList()"
      })
  void theAccessorsOfARecordAllowRewrites(String rewrite, String expression) {
    List<Source> sources =
        List.of(
            new Source("Order.java", "record Order(int quantity, long cents) {}"),
            Source.ofMembers(
                "Subject", "Object of(List<Order> all) { return " + expression + "; }"));

    assertThat(notes(Build.fused(sources, "log=verbose").orFail())).contains(rewrite);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "IntStream.range(0, 3).filter(n -> Library.client() != null).count() > 0",
        "IntStream.range(0, 3).filter(n -> Library.shared == null).count() > 0",
        "IntStream.range(0, 3).filter(n -> library.vouched(n) > 0).count() > 0",
        "IntStream.range(0, 3).filter(n -> library.marked(n) > 0).count() > 0"
      })
  void aClassThatPlainJavacDoesNotNeedMayBeMissing(String expression, @TempDir Path folder)
      throws IOException {
    Source library =
        new Source(
            "Library.java",
            """
            interface Traced {}
            @interface Pure {}
            @interface Marked {}
            class Client implements Traced {}
            class Library {
              static Client shared;
              static Client client() { return null; }
              @Pure int vouched(int n) { return n; }
              @Marked int marked(int n) { return n; }
            }""");
    Map<String, byte[]> classes = Build.plain(List.of(library)).orFail().classes();
    for (String name : List.of("Library", "Client")) {
      Files.write(folder.resolve(name + ".class"), classes.get(name));
    }
    List<Source> user =
        List.of(
            Source.ofMembers(
                "Subject", "Object of(Library library) { return " + expression + "; }"));
    String[] flags = {"-Werror", "-cp", folder + File.pathSeparator + Project.CLASS_PATH};
    Build.plain(user, flags).orFail();

    Build fused = Build.fused(user, "", flags).orFail();

    assertThat(fused.diagnostics()).isEmpty();
    assertThat(fused.outcomes()).containsExactly("fused");
  }

  private static String notes(Build build) {
    return String.join("\n", build.messages(Diagnostic.Kind.NOTE));
  }
}
