package dev.streamfuse.report.profile;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.stream.Collectors;

/**
 * Corrects the weights of allocation samples. Each weighs all that its thread has allocated since
 * the sample before, which now and then is a large part of the whole run.
 *
 * @param <T> what a sample says apart from its weight
 */
final class ThrottledSamples<T> {
  /** No single object stands for more than this share of its thread's allocation. */
  private static final double LARGEST_SHARE = 0.02;

  /** With fewer samples than this, each has to stand for much. */
  private static final int MANY = 100;

  private static final class Sample<T> {
    final T subject;
    final boolean isArray;
    long bytes;

    Sample(T subject, boolean isArray, long bytes) {
      this.subject = subject;
      this.isArray = isArray;
      this.bytes = bytes;
    }
  }

  private record First<T>(Instant time, Sample<T> sample) {}

  private final Map<Long, List<Sample<T>>> byThread = new HashMap<>();
  private final Map<Long, First<T>> firstByThread = new HashMap<>();
  private final Map<T, T> distinctSubjects = new HashMap<>();

  /** Events do not come in the order of their times. */
  void add(long thread, Instant time, T subject, boolean isArray, long bytes) {
    Sample<T> sample =
        new Sample<>(distinctSubjects.computeIfAbsent(subject, same -> same), isArray, bytes);
    byThread.computeIfAbsent(thread, id -> new ArrayList<>()).add(sample);
    firstByThread.merge(
        thread,
        new First<>(time, sample),
        (one, other) -> other.time().isBefore(one.time()) ? other : one);
  }

  /** Gives each subject with its corrected weight. */
  void drainTo(ObjLongConsumer<T> action) {
    trimFirstSamples();
    for (List<Sample<T>> samples : byThread.values()) {
      if (samples.size() >= MANY) {
        spreadOutliers(samples);
      }
      samples.forEach(sample -> action.accept(sample.subject, sample.bytes));
    }
    byThread.clear();
  }

  /** A thread's first sample weighs all that it allocated before the recording began. */
  private void trimFirstSamples() {
    Set<Sample<T>> firsts =
        firstByThread.values().stream().map(First::sample).collect(Collectors.toSet());
    byThread.values().stream()
        .flatMap(List::stream)
        .filter(sample -> !firsts.contains(sample))
        .mapToLong(sample -> sample.bytes)
        .max()
        .ifPresent(
            heaviest -> firsts.forEach(first -> first.bytes = Math.min(first.bytes, heaviest)));
  }

  /** An array may really be that large. The excess of any other object is shared among its like. */
  private void spreadOutliers(List<Sample<T>> samples) {
    long limit = (long) (LARGEST_SHARE * bytesOf(samples));
    List<Sample<T>> objects = samples.stream().filter(sample -> !sample.isArray).toList();
    double before = bytesOf(objects);
    objects.forEach(sample -> sample.bytes = Math.min(sample.bytes, limit));
    double scale = before / Math.max(1, bytesOf(objects));
    objects.forEach(sample -> sample.bytes = Math.round(sample.bytes * scale));
  }

  private long bytesOf(List<Sample<T>> samples) {
    return samples.stream().mapToLong(sample -> sample.bytes).sum();
  }
}
