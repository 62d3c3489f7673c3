import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Has JUnit find and run a class of 21 tiny tests, as many times as the argument says. */
public final class RunTests {
  static class Sample {
    private final List<Integer> numbers = new ArrayList<>();

    @BeforeEach
    void fill() {
      numbers.add(1);
    }

    @Test
    void plain() {
      assertEquals(1, numbers.size());
    }

    @RepeatedTest(10)
    void repeated() {
      assertEquals(List.of(1), numbers);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9})
    void parameterized(int number) {
      numbers.add(number);
      assertEquals(number, numbers.get(1));
    }
  }

  public static void main(String[] args) {
    var launcher = LauncherFactory.create();
    long passed = 0;
    for (int round = 0; round < Integer.parseInt(args[0]); round++) {
      var results = new SummaryGeneratingListener();
      launcher.execute(
          LauncherDiscoveryRequestBuilder.request().selectors(selectClass(Sample.class)).build(),
          results);
      passed += results.getSummary().getTestsSucceededCount();
    }
    System.out.println(passed + " tests passed");
  }
}
