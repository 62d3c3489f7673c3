package dev.streamfuse.maven;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModuleSettingsTest {
  private static final Path MODULE = Path.of("my module").toAbsolutePath();

  private final Properties pom = new Properties();
  private final Properties commandLine = new Properties();
  private final Map<String, String> environment = new HashMap<>();

  private ModuleSettings read(String elements) throws Exception {
    Plugin plugin = new Plugin();
    plugin.setGroupId("dev.streamfuse");
    plugin.setArtifactId("streamfuse-maven-plugin");
    plugin.setConfiguration(Xpp3DomBuilder.build(new StringReader("<c>" + elements + "</c>")));
    MavenProject project = new MavenProject();
    project.setFile(MODULE.resolve("pom.xml").toFile());
    project.getBuild().addPlugin(plugin);
    project.getProperties().putAll(pom);
    return new ModuleSettings(project, commandLine, environment);
  }

  @Test
  void eachSourceBeatsTheOneBefore() throws Exception {
    String element = "<strategy>safer</strategy>";
    pom.put("streamfuse.strategy", "none");
    assertThat(read("<strategy>${unset}</strategy>").pluginOptions())
        .containsExactly("strategy=none");
    assertThat(read(element).pluginOptions()).containsExactly("strategy=safer");
    commandLine.put("streamfuse.strategy", "aggressive");
    environment.put("STREAMFUSE_STRATEGY", "");
    assertThat(read(element).pluginOptions()).containsExactly("strategy=aggressive");
    environment.put("STREAMFUSE_STRATEGY", " foolish ");
    assertThat(read(element).pluginOptions()).containsExactly("strategy=foolish");
  }

  @Test
  void aListTakesLinesOrElements() throws Exception {
    assertThat(
            read("<skip>A.java,\n  B.java</skip><pure><p>a.B.c</p><p>a.*.d</p></pure>")
                .pluginOptions())
        .containsExactly("skip=A.java, B.java", "pure=a.B.c,a.*.d");
  }

  @Test
  void aPathStartsAtTheModuleAndKeepsItsSlash() throws Exception {
    assertThat(read("<report>out/</report><dump>loops</dump>").pluginOptions())
        .containsExactly(
            "report=" + MODULE.resolve("out").toUri() + "/",
            "dump=" + MODULE.resolve("loops").toUri());
  }

  @Test
  void testsIsNotAnOptionOfJavacs() throws Exception {
    ModuleSettings settings = read("<tests> OFF </tests>");

    assertThat(settings.includesTests()).isFalse();
    assertThat(settings.pluginOptions()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<stratgy>safe</stratgy>|element 'stratgy'.*choose from optimize, strategy",
        "<tests>never</tests>|value 'never' in the element tests; choose from true",
        "<report>file://host/a</report>|in the element report is not a path"
      })
  void aMistakeIsNamed(String element, String message) {
    assertThat(assertThrows(MojoExecutionException.class, () -> read(element)))
        .hasMessageThat()
        .containsMatch(message);
  }
}
