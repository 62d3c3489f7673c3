package dev.streamfuse.core.stages.collection;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CollectionKindTest {
  @Test
  void theHashesStandForTheListedClassesAndNoOthers() throws IOException {
    List<String> known =
        Arrays.stream(CollectionKind.values())
            .flatMap(kind -> kind.classNames().stream())
            .filter(name -> name.startsWith("java."))
            .toList();
    Set<Integer> hashes = known.stream().map(String::hashCode).collect(Collectors.toSet());

    try (Stream<Path> files = Files.walk(Path.of(URI.create("jrt:/java.base")).getParent())) {
      List<String> matching =
          files
              .filter(file -> file.toString().endsWith(".class"))
              .map(file -> file.subpath(2, file.getNameCount()).toString())
              .map(name -> name.substring(0, name.length() - ".class".length()).replace('/', '.'))
              .filter(name -> hashes.contains(name.hashCode()))
              .toList();

      assertThat(matching).containsExactlyElementsIn(known);
    }
  }
}
