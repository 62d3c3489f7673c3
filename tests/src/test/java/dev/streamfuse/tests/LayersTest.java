package dev.streamfuse.tests;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.streamfuse.tests.support.Project;
import org.junit.jupiter.api.Test;

/** The map of the core's packages in docs/architecture.md. */
class LayersTest {
  private static final String CORE = "dev.streamfuse.core.";

  @Test
  void eachGroupUsesOnlyThoseAboveIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("javac")
        .definedBy(CORE + "javac..")
        .layer("code")
        .definedBy(CORE + "code..")
        .layer("model")
        .definedBy(CORE + "model..")
        .layer("stages")
        .definedBy(CORE + "stages..")
        .layer("recognize")
        .definedBy(CORE + "recognize..")
        .whereLayer("javac")
        .mayNotAccessAnyLayer()
        .whereLayer("code")
        .mayOnlyAccessLayers("javac")
        .whereLayer("model")
        .mayOnlyAccessLayers("javac", "code")
        .whereLayer("stages")
        .mayOnlyAccessLayers("javac", "code", "model")
        .check(
            new ClassFileImporter().importPath(Project.ROOT.resolve("fusion-core/target/classes")));
  }
}
