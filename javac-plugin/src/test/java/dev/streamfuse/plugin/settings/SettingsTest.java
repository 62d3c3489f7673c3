package dev.streamfuse.plugin.settings;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.streamfuse.Strategy;
import dev.streamfuse.strategies.effects.MethodPattern;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  private static Settings read(
      String options, Map<String, String> properties, Map<String, String> environment)
      throws BadSetting {
    return Settings.read(List.of(options.split(" ", -1)), properties::get, environment::get);
  }

  private static Settings read(String options) throws BadSetting {
    return read(options, Map.of(), Map.of());
  }

  @Test
  void defaults() throws BadSetting {
    assertThat(read(""))
        .isEqualTo(
            new Settings(
                true,
                Strategy.SAFE,
                false,
                List.of(),
                List.of(),
                Settings.Unfused.NOTE,
                Settings.Verbosity.NORMAL,
                null,
                null));
  }

  @Test
  void theEnvironmentBeatsThePropertyWhichBeatsTheOption() throws BadSetting {
    Map<String, String> property = Map.of("streamfuse.strategy", "safer");

    assertThat(read("strategy=none", property, Map.of()).strategy()).isEqualTo(Strategy.SAFER);
    assertThat(
            read("strategy=none", property, Map.of("STREAMFUSE_STRATEGY", " Foolish ")).strategy())
        .isEqualTo(Strategy.FOOLISH);
    assertThat(read("strategy=none", property, Map.of("STREAMFUSE_STRATEGY", "")).strategy())
        .isEqualTo(Strategy.SAFER);
  }

  @ParameterizedTest
  @CsvSource({"1,true", "ON,true", "True,true", "0,false", "off,false", "FALSE,false"})
  void booleans(String text, boolean value) throws BadSetting {
    assertThat(read("optimize=" + text).optimize()).isEqualTo(value);
  }

  @Test
  void aPathMayBeAUri() throws BadSetting {
    Path odd = Path.of("my log  a=b").toAbsolutePath();

    assertThat(read("report=" + odd.toUri() + "/").report())
        .isEqualTo(new Settings.Output(odd, true, "plugin option report"));
  }

  @Test
  void aPathAndASkipListMayHoldSpaces() throws BadSetting {
    Settings settings =
        read("report=my reports/a b.jsonl skip=A.java:3, B.java:run log=very-verbose");

    assertThat(settings.report().path().toString())
        .isEqualTo(Path.of("my reports/a b.jsonl").toString());
    assertThat(settings.skips())
        .containsExactly(new Skip("A.java", 3, null), new Skip("B.java", null, "run"));
    assertThat(settings.log()).isEqualTo(Settings.Verbosity.VERY_VERBOSE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stratgy=safe|'stratgy=safe'.*optimize, strategy, scope, skip, pure, unfused, log, report, dump",
        "unfused=warn|'warn' in the plugin option unfused; choose from note, error",
        "report=file://host/a|'file://host/a' in the plugin option report is not a path",
        "report=out.jsonl stratgy=safe|'stratgy=safe'",
        "strategy=safe verbose|'verbose'",
        "strategy=fast|'fast' in the plugin option strategy.*none, safer, safe, aggressive, foolish",
        "optimize=maybe|'maybe'.*true, false",
        "skip=Foo|'Foo'.*File.java:line",
        "skip=Foo.java:0|'Foo.java:0'",
        "pure=getName|'getName' in the plugin option pure.*package.Class.method",
        "pure=a.B.c,a..B.c|'a..B.c'",
        "pure=a.B.get()|'a.B.get",
        "pure=a.B.|'a.B.'",
        "report=|needs a path"
      },
      quoteCharacter = '"')
  void aMistakeIsNamedWithItsChoices(String options, String message) {
    assertThat(assertThrows(BadSetting.class, () -> read(options)).explanation())
        .containsMatch(message);
  }

  @Test
  void purePatternsComeFromEachPlace() throws BadSetting {
    Map<String, String> property = Map.of("streamfuse.pure", "b.B.size");

    assertThat(read("pure=com.acme.*.get*, *.is* log=quiet").pure())
        .containsExactly(new MethodPattern("com.acme.*", "get*"), new MethodPattern("*", "is*"));
    assertThat(read("pure=a.A.*", property, Map.of()).pure())
        .containsExactly(new MethodPattern("b.B", "size"));
    assertThat(read("pure=a.A.*", property, Map.of("STREAMFUSE_PURE", " C.name ")).pure())
        .containsExactly(new MethodPattern("C", "name"));
  }

  @Test
  void aSkipNamesAWholeFileName() {
    Skip skip = new Skip("Foo.java", null, null);

    assertThat(skip.matches("src\\Foo.java", Set.of(), List.of())).isTrue();
    assertThat(skip.matches("src/MyFoo.java", Set.of(), List.of())).isFalse();
  }
}
