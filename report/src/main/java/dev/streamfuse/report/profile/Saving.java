package dev.streamfuse.report.profile;

import dev.streamfuse.report.records.Entry;
import dev.streamfuse.report.records.Pipeline;
import dev.streamfuse.report.records.Status;
import java.util.List;
import java.util.Set;

/** Tells how much of a pipeline's allocation its loop does without. */
final class Saving {
  /** Lists that grow by half allocate about 3.5 times their final size, and a sized one once. */
  private static final double OF_LIST_GROWTH = 0.7;

  /** A buffer that doubles allocates a fifth less than such a list. */
  private static final double OF_SORT_GROWTH = 0.2;

  /** Where some objects go and some stay, and a sample does not say which. */
  private static final double HALF = 0.5;

  private static final Set<String> CHANGE_SIZE =
      Set.of(
          "filter",
          "distinct",
          "flatMap",
          "flatMapToInt",
          "flatMapToLong",
          "flatMapToDouble",
          "mapMulti",
          "takeWhile",
          "dropWhile",
          "iterate",
          "generate",
          "lines");
  private static final Set<String> KEEP_OBJECTS =
      Set.of("collect", "toList", "toArray", "sorted", "distinct", "forEach", "forEachOrdered");
  private static final Set<String> GIVE_OPTIONAL = Set.of("map", "flatMap", "filter", "or");

  private Saving() {}

  /** From 1 for an object that is gone to -1 for one that the loop allocates twice. */
  static double of(Allocation allocation, Pipeline pipeline) {
    Entry entry = pipeline.entry();
    Frame caller = allocation.call().caller();
    if (entry.status() == Status.KEPT
        || entry.kind().equals("collection")
        || (caller != null && caller.isGenerated())) {
      return 0;
    } else if (entry.status() == Status.PARTIAL) {
      boolean isStage =
          allocation.purpose() == Purpose.STREAM_STAGE || allocation.purpose() == Purpose.FUNCTION;
      return isStage ? HALF : 0;
    }
    if (allocation.purpose() == Purpose.OPTIONAL && pipeline.feedsFusedChain()) {
      return 1;
    }
    return whenFused(allocation.purpose(), entry);
  }

  private static double whenFused(Purpose purpose, Entry entry) {
    List<String> stages = entry.stages();
    boolean endsSorted = stages.get(stages.size() - 1).equals("sorted");
    // Only the library can make these results, so the loop ends with a call of it.
    boolean endsInStream = entry.ending().equals("toList");
    boolean endsInCollector = entry.ending().equals("collect(partitioningBy)");
    return switch (purpose) {
      case FUNCTION, COMPARED_BOX -> 1;
      case STREAM_STAGE -> endsInCollector ? HALF : 1;
      case STREAM_START -> entry.asksForStream() || endsInStream || endsInCollector ? 0 : 1;
      case OPTIONAL ->
          entry.kind().equals("optional") && !GIVE_OPTIONAL.contains(entry.ending()) ? 1 : 0;
      case BOX -> ofBoxes(entry);
      case REDUCED_BOX -> HALF;
      case LIST_GROWTH -> ofListGrowth(entry, endsSorted);
      case SORT_ROOM -> entry.avoidsSort() ? 1 : 0;
      case SORT_GROWTH -> entry.avoidsSort() ? 1 : OF_SORT_GROWTH;
      case BUFFER_GROWTH -> ofBufferGrowth(entry, endsSorted);
      case EXACT_BUFFER -> (endsSorted ? 1 : 0) - (endsInStream ? 1 : 0);
      case DATA -> 0;
    };
  }

  /** A loop boxes only the numbers that it keeps, and so not those that a later filter drops. */
  private static double ofBoxes(Entry entry) {
    if (KEEP_OBJECTS.stream().noneMatch(entry::mentions)) {
      return 1;
    }
    List<String> stages = entry.stages();
    int boxed =
        Math.max(
            stages.indexOf("map"), Math.max(stages.indexOf("mapToObj"), stages.indexOf("boxed")));
    return boxed >= 0 && stages.lastIndexOf("filter") > boxed ? HALF : 0;
  }

  /**
   * The stream's buffer grows by pieces and the loop's by copies, unless a sort has one to lend.
   */
  private static double ofBufferGrowth(Entry entry, boolean endsSorted) {
    return endsSorted ? HALF : entry.mentions("sorted") ? -HALF : -1;
  }

  /** The loop sizes its list in advance if it can, and sorts in that same list. */
  private static double ofListGrowth(Entry entry, boolean endsSorted) {
    if (!entry.ending().matches("collect\\(to(Unmodifiable)?List\\)")) {
      return 0;
    }
    return endsSorted ? 1 : CHANGE_SIZE.stream().anyMatch(entry::mentions) ? 0 : OF_LIST_GROWTH;
  }
}
