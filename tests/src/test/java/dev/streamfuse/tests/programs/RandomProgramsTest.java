package dev.streamfuse.tests.programs;

import static com.google.common.truth.Truth.assertThat;

import dev.streamfuse.tests.support.Project;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class RandomProgramsTest {
  private static final int BATCHES = 10;
  private static final int BATCH = 30;

  @Test
  void randomProgramsBehaveAsWithPlainJavac() throws IOException {
    try (BatchCompiler compiler = new BatchCompiler(Project.JAR)) {
      Search search = new Search(compiler, 1);
      for (int i = 0; i < BATCHES; i++) {
        search.tryBatch(BATCH);
      }

      List<String> failures =
          search.failuresBySymptom.values().stream()
              .map(alike -> Search.shortestFirst(alike).get(0).describe())
              .toList();
      assertThat(failures).isEmpty();
      assertThat(search.skipped()).isLessThan(BATCHES * BATCH / 20);
      assertThat(search.outcomes.get("fused")).isGreaterThan(BATCHES * BATCH / 2);
    }
  }
}
