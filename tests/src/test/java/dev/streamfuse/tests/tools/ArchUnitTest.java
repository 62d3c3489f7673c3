package dev.streamfuse.tests.tools;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** ArchUnit blames a call in a lambda on the method around it, which it finds by invokedynamic. */
class ArchUnitTest {
  private static final List<Source> SOURCES =
      List.of(
          new Source(
              "Service.java",
              """
              import java.util.*;
              @interface Transactional {}
              class Store {
                static int save(String name) { return name.length(); }
              }
              class Service {
                @Transactional int lambda(List<String> names) {
                  return names.stream().mapToInt(name -> Store.save(name)).sum();
                }
                @Transactional int nested(List<List<String>> names) {
                  return names.stream().mapToInt(some -> some.stream().mapToInt(name -> Store.save(name)).sum()).sum();
                }
                @Transactional int reference(List<String> names) {
                  return names.stream().mapToInt(Store::save).sum();
                }
                @Transactional int optional(Optional<String> name) {
                  return name.map(present -> Store.save(present)).orElse(0);
                }
                int careless(List<String> names) {
                  return names.stream().mapToInt(name -> Store.save(name)).sum();
                }
              }"""));
  private static final ArchRule ON_METHODS =
      methods()
          .that()
          .haveName("save")
          .should()
          .onlyBeCalled()
          .byMethodsThat(annotatedWith("Transactional"));
  private static final ArchRule ON_CLASSES =
      noClasses()
          .that()
          .haveSimpleName("Service")
          .should()
          .dependOnClassesThat()
          .haveSimpleName("Store");

  @TempDir Path folder;

  @Test
  void underSaferTheViolationsAreTheSame() throws IOException {
    Build plain = Builds.plain(SOURCES);
    Build safer = Builds.fused(SOURCES, "safer");

    assertThat(violations(ON_METHODS, plain))
        .containsExactly(
            "Method <Service.careless(java.util.List)> calls method <Store.save(java.lang.String)> in (Service.java:20)");
    assertThat(violations(ON_METHODS, safer)).isEqualTo(violations(ON_METHODS, plain));
    assertThat(violations(ON_CLASSES, safer)).isEqualTo(violations(ON_CLASSES, plain));
  }

  @Test
  void underSafeARuleOnClassesFindsTheSameLines() throws IOException {
    List<String> expected = lines(violations(ON_CLASSES, Builds.plain(SOURCES)));

    assertThat(expected).hasSize(5);
    assertThat(lines(violations(ON_CLASSES, Builds.fused(SOURCES, "safe")))).isEqualTo(expected);
  }

  @Test
  void underSafeARuleOnMethodsBlamesTheGeneratedOnes() throws IOException {
    List<String> violations = violations(ON_METHODS, Builds.fused(SOURCES, "safe"));

    assertThat(lines(violations)).containsAtLeast("Service.java:8)", "Service.java:20)");
    for (String violation : violations) {
      assertThat(violation)
          .containsMatch("^Method <Service\\.(lambda\\$\\w+\\$fused|fused\\$(\\w+\\$)?)\\d+\\(");
    }
  }

  private List<String> violations(ArchRule rule, Build build) throws IOException {
    Path classes = Builds.write(build, Files.createTempDirectory(folder, "classes"));
    return rule.evaluate(new ClassFileImporter().importPath(classes))
        .getFailureReport()
        .getDetails();
  }

  private static List<String> lines(List<String> violations) {
    return violations.stream()
        .map(text -> text.substring(text.lastIndexOf('(') + 1))
        .distinct()
        .sorted()
        .toList();
  }
}
