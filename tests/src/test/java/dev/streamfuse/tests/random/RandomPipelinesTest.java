package dev.streamfuse.tests.random;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class RandomPipelinesTest {
  @Test
  void randomPipelinesBehaveAsWithPlainJavac() {
    RandomPipelines.Result result = RandomPipelines.run(4000, 1);

    assertThat(result.failures()).isEmpty();
    int records = result.outcomes().values().stream().mapToInt(count -> count).sum();
    assertThat(result.outcomes().get("fused")).isGreaterThan(records * 2 / 3);
  }

  @Test
  void aFailureShrinksToASmallCase() {
    Predicate<List<Integer>> fails =
        script -> RandomPipelines.body(script, Mode.SAFE).contains(".flatMap(");
    Random random = new Random(7);
    List<Integer> large = List.of();
    while (!fails.test(large) || RandomPipelines.body(large, Mode.SAFE).length() < 900) {
      large = random.ints(300, 0, 1000).boxed().toList();
    }

    List<Integer> small =
        Shrinker.shrink(large, scripts -> scripts.stream().filter(fails).findFirst().orElse(null));

    assertThat(fails.test(small)).isTrue();
    assertThat(RandomPipelines.body(small, Mode.SAFE).length()).isLessThan(300);
  }
}
