package dev.streamfuse.tests.support;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.Set;

/**
 * Compiles a class with and without the plugin, and runs its static method {@code run} both ways.
 */
public record Differential(Build plain, Build fused, String expected, String actual) {
  public static Differential of(String settings, String members, String... flags) {
    List<Source> sources = List.of(Source.ofMembers("Subject", members));
    Build plain = Build.plain(sources, flags).orFail();
    Build fused = Build.fused(sources, settings, flags).orFail();
    return new Differential(
        plain,
        fused,
        Probe.observe(plain.loader(), "Subject", "run"),
        Probe.observe(fused.loader(), "Subject", "run"));
  }

  /** Asserts the same behaviour, and that every pipeline was fused. */
  public static Build assertFusedAlike(String settings, String members, String... flags) {
    Build fused = of(settings, members, flags).assertAlike();
    assertThat(fused.outcomes()).isNotEmpty();
    assertThat(Set.copyOf(fused.outcomes())).containsExactly("fused");
    return fused;
  }

  public Build assertAlike() {
    assertThat(actual).isEqualTo(expected);
    return fused;
  }
}
