package dev.streamfuse.bench.workloads;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Times one run of a pipeline in a fresh JVM, which JMH cannot, and prints the milliseconds. */
public final class RunsOnce {
  private RunsOnce() {}

  public static void main(String[] args) {
    List<String> words = new ArrayList<>(List.of("stream", "fuse", "loop"));
    int base = args.length;
    long start = System.nanoTime();
    long result =
        args[0].equals("first")
            ? words.stream().filter(word -> word.length() > 4).mapToInt(String::length).sum()
            : base + IntStream.range(0, 400_000_000).map(n -> n ^ (n >> 3)).sum();
    long end = System.nanoTime();
    System.out.println((end - start) / 1e6 + " " + result);
  }
}
