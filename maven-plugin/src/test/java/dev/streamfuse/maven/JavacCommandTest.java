package dev.streamfuse.maven;

import static com.google.common.truth.Truth.assertThat;

import dev.streamfuse.maven.JavacCommand.Argument;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavacCommandTest {
  private static final Path JAR = Path.of("ours.jar");

  private final JavacCommand command = new JavacCommand();

  private List<String> arguments() {
    return command.arguments.stream().map(Argument::name).toList();
  }

  @Test
  void noProcessorPathIsMadeWhereThereIsNone() {
    command.classPath.add("lombok.jar");

    command.addPluginJar(JAR);

    assertThat(command.processorPath).isEmpty();
    assertThat(command.classPath).containsExactly("ours.jar", "lombok.jar");
  }

  @ParameterizedTest
  @CsvSource({
    "-processorpath own -g, -processorpath ours.jar:own -g",
    "--processor-path=own, --processor-path=ours.jar:own",
    "--processor-module-path own, --processor-module-path ours.jar:own",
    "-cp own, -cp ours.jar:own"
  })
  void aPathAmongTheArgumentsGetsTheJar(String given, String expected) {
    List.of(given.split(" ")).forEach(command::add);

    command.addPluginJar(JAR);

    assertThat(String.join(" ", arguments())).isEqualTo(expected.replace(":", File.pathSeparator));
  }

  @Test
  void aPathThatIsAnArgumentsValueGetsTheJar() {
    command.arguments.add(new Argument("-processorpath", "own"));

    command.addPluginJar(JAR);

    assertThat(command.arguments)
        .containsExactly(new Argument("-processorpath", "ours.jar" + File.pathSeparator + "own"));
  }

  @Test
  void optionsGivenByHandBeatTheDefaultsAndYieldToTheSettings() {
    command.add("-Xplugin:StreamFuse report=own/ log=quiet");
    command.add("-Xplugin:StreamFuseLike");

    command.startPlugin(List.of("report=default/"), List.of("log=verbose"));

    assertThat(arguments())
        .containsExactly(
            "-Xplugin:StreamFuseLike",
            "-Xplugin:StreamFuse report=default/ report=own/ log=quiet log=verbose");
  }

  @Test
  void aModuleThatHasTheDependencyGetsNoSecondModuleOfThatName() {
    command.modulePath.add("repository/streamfuse-0.1.0.jar");

    command.addAnnotations(JAR, "shop");

    assertThat(command.modulePath).hasSize(1);
    assertThat(command.arguments).isEmpty();
  }

  @Test
  void thePatchedModuleIsTheOneThatGetsTheSources() {
    command.add("--patch-module=library=fixes");
    command.add("--patch-module");
    command.add("shop=classes" + File.pathSeparator + "tests");

    assertThat(command.patchedModule(List.of(Path.of("tests/A.java")))).isEqualTo("shop");
    assertThat(command.patchedModule(List.of(Path.of("main/A.java")))).isNull();
  }
}
