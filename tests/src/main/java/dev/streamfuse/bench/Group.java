package dev.streamfuse.bench;

import dev.streamfuse.bench.workloads.AcrossClasses;
import dev.streamfuse.bench.workloads.Beans;
import dev.streamfuse.bench.workloads.BeansToList;
import dev.streamfuse.bench.workloads.Borderline;
import dev.streamfuse.bench.workloads.CollectionCalls;
import dev.streamfuse.bench.workloads.Eager;
import dev.streamfuse.bench.workloads.Everyday;
import dev.streamfuse.bench.workloads.Guava;
import dev.streamfuse.bench.workloads.Joins;
import dev.streamfuse.bench.workloads.LongForeign;
import dev.streamfuse.bench.workloads.Named;
import dev.streamfuse.bench.workloads.Numeric;
import dev.streamfuse.bench.workloads.ShortForeign;
import dev.streamfuse.bench.workloads.ToList;
import dev.streamfuse.bench.workloads.UnknownClass;
import dev.streamfuse.bench.workloads.WithinClass;
import dev.streamfuse.bench.workloads.Wrapped;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;

/**
 * A class of workloads. Workload {@code x} is its pair of methods {@code xStream} and {@code
 * xLoop}.
 *
 * @param size the number of elements, or of short lists, unless the run asks for other sizes
 */
record Group(Class<?> type, int size, boolean showsAllocation) {
  static final List<Group> ALL =
      List.of(
          new Group(Numeric.class, 10_000, false),
          new Group(Everyday.class, 10_000, false),
          new Group(ToList.class, 10_000, true),
          new Group(Eager.class, 10_000, false),
          new Group(Borderline.class, 10_000, false),
          new Group(Beans.class, 1000, false),
          new Group(BeansToList.class, 1000, true),
          new Group(Guava.class, 1000, false),
          new Group(UnknownClass.class, 1000, false),
          new Group(Wrapped.class, 1000, false),
          new Group(ShortForeign.class, 1000, false),
          new Group(LongForeign.class, 10_000, false),
          new Group(Named.class, 100, false),
          new Group(WithinClass.class, 100, false),
          new Group(AcrossClasses.class, 100, false),
          new Group(Joins.class, 10_000, true),
          new Group(CollectionCalls.class, 100, false));

  String name() {
    return type.getSimpleName();
  }

  List<String> workloads() {
    return Arrays.stream(type.getMethods())
        .map(Method::getName)
        .filter(name -> name.endsWith("Loop"))
        .map(name -> name.substring(0, name.length() - "Loop".length()))
        .sorted()
        .toList();
  }
}
