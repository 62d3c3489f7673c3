package dev.streamfuse.trial;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestTest {
  @Test
  void allAfterTheDashesGoesToTheBuild() throws Exception {
    assertThat(Request.parse(List.of(".", "--run", "mvn test", "--", "verify", "--run", "--")))
        .isEqualTo(
            new Request(
                Path.of(".").toRealPath(), null, "mvn test", 5, List.of("verify", "--run", "--")));
  }

  @ParameterizedTest
  @CsvSource({
    ". --run, --run needs a command",
    ". --run -- test, --run needs a command",
    ". --run mvn test, unknown argument 'test'",
    ". --jfr missing.jfr, 'missing.jfr'' is not a file'",
    ". --run true --rounds 1, a number from 2",
    ". --rounds 3, goes with --run"
  })
  void aMisuseIsNamed(String line, String message) {
    GiveUp misuse = assertThrows(GiveUp.class, () -> Request.parse(List.of(line.split(" "))));

    assertThat(misuse).hasMessageThat().contains(message);
    assertThat(misuse.exitStatus()).isEqualTo(2);
  }
}
