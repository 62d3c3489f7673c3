package dev.streamfuse.trial;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CopierTest {
  private Path home;
  private Path copies;

  @BeforeEach
  void folders(@TempDir Path temporary) throws IOException {
    home = Files.createDirectory(temporary.toRealPath().resolve("my home"));
    copies = home.resolveSibling("copies");
  }

  private void write(String... names) throws IOException {
    for (String name : names) {
      Files.createDirectories(home.resolve(name).getParent());
      Files.writeString(home.resolve(name), name);
    }
  }

  private static String git(Path folder, String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(List.of("git", "-c", "user.name=A", "-c", "user.email=a@example.com"));
    command.addAll(List.of(arguments));
    Process git = Processes.in(folder, command).redirectErrorStream(true).start();
    String output = new String(git.getInputStream().readAllBytes(), UTF_8).strip();
    assertWithMessage(output).that(git.waitFor()).isEqualTo(0);
    return output;
  }

  private Path commit(String folder) throws Exception {
    Path repository = home.resolve(folder);
    git(repository, "init");
    git(repository, "add", ".");
    git(repository, "commit", "-m", "Start");
    return repository;
  }

  private Path copy(String project) throws IOException {
    return Copier.copy(Original.around(home.resolve(project)), copies);
  }

  private Map<Path, String> stateOfHome() throws IOException {
    Map<Path, String> state = new TreeMap<>();
    try (Stream<Path> files = Files.walk(home)) {
      for (Path file : files.toList()) {
        state.put(file, Files.size(file) + " " + Files.getLastModifiedTime(file));
      }
    }
    return state;
  }

  /** Does what builds do with git, and expects it to work and to stay in the copy. */
  private void assertIsolated(String project) throws Exception {
    String head = git(home.resolve(project), "rev-parse", "HEAD");
    Map<Path, String> before = stateOfHome();

    Path copy = copy(project);

    assertThat(git(copy, "rev-parse", "HEAD")).isEqualTo(head);
    assertThat(git(copy, "status", "--porcelain")).isEmpty();
    assertThat(git(copy, "rev-parse", "--show-toplevel")).startsWith(copies.toString());
    assertThat(git(copy, "rev-parse", "--git-path", "hooks")).doesNotContain(home.toString());
    git(copy, "config", "core.hooksPath", "hooks");
    git(copy, "commit", "--allow-empty", "-m", "Release");
    git(copy, "worktree", "repair");
    git(copy, "gc");
    assertThat(stateOfHome()).isEqualTo(before);
  }

  @Test
  void aLinkedWorkTreeAndItsMainOneBecomeRepositoriesOfTheirOwn() throws Exception {
    write("main/pom.xml");
    Path main = commit("main");
    git(main, "worktree", "add", "../linked");
    git(home.resolve("linked"), "commit", "--allow-empty", "-m", "Ahead");
    git(main, "config", "core.hooksPath", main.resolve("hooks").toString());

    assertIsolated("linked");
    copies = copies.resolveSibling("more copies");
    assertIsolated("main");
  }

  @Test
  void aSubmoduleBecomesARepositoryOfItsOwn() throws Exception {
    write("library/pom.xml", "outer/README");
    commit("library");
    git(commit("outer"), "-c", "protocol.file.allow=always", "submodule", "add", "../library");

    assertIsolated("outer/library");
  }

  @Test
  void aSubfolderBringsWhatGitTracksAroundIt() throws Exception {
    write("all/backend/pom.xml", "all/style/checks.xml");
    commit("all");
    write("all/downloads/film");

    assertIsolated("all/backend");

    assertThat(Files.exists(copies.resolve("style/checks.xml"))).isTrue();
    assertThat(Files.exists(copies.resolve("downloads"))).isFalse();
  }

  @Test
  void aModuleBringsItsParent() throws IOException {
    write("shop/pom.xml", "shop/app/pom.xml");

    assertThat(Files.readString(copy("shop/app").resolveSibling("pom.xml")))
        .isEqualTo("shop/pom.xml");
  }

  @Test
  void buildOutputIsLeftOutButNoPackageOfItsName() throws IOException {
    write("p/pom.xml", "p/target/A.class", "p/build/tmp/a", "p/src/build/classes/A.java");

    Path copy = copy("p");

    assertThat(copy.toFile().list()).asList().containsExactly("pom.xml", "src");
    assertThat(Files.exists(copy.resolve("src/build/classes/A.java"))).isTrue();
  }

  @Test
  void noLinkLeadsBack() throws IOException {
    write("p/data/a", "elsewhere/b");
    Files.createSymbolicLink(home.resolve("p/inside"), home.resolve("p/data"));
    Files.createSymbolicLink(home.resolve("p/outside"), home.resolve("elsewhere"));
    Files.createSymbolicLink(home.resolve("elsewhere/loop"), home.resolve("elsewhere"));
    Files.createSymbolicLink(home.resolve("p/up"), home);

    Path copy = copy("p");

    assertThat(copy.resolve("inside/a").toRealPath().toString()).isEqualTo(copy + "/data/a");
    assertThat(copy.resolve("outside/loop/b").toRealPath().toString())
        .isEqualTo(copy + "/outside/b");
    assertThat(Files.exists(copy.resolve("up"))).isFalse();
  }
}
