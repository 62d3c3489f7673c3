package dev.streamfuse.core.model.call;

import com.sun.tools.javac.code.Symbol;

/** The JDK classes whose calls we recognize, grouped where they share their methods. */
public enum Api {
  STREAM,
  OPTIONAL,
  COLLECTORS,
  COMPARATOR,
  ARRAYS,
  STREAM_SUPPORT,
  OTHER;

  public static Api declaring(Symbol member) {
    return of(member.owner);
  }

  public static Api of(Symbol type) {
    return switch (type.getQualifiedName().toString()) {
      case "java.util.stream.Stream",
          "java.util.stream.IntStream",
          "java.util.stream.LongStream",
          "java.util.stream.DoubleStream",
          "java.util.stream.BaseStream" ->
          STREAM;
      case "java.util.Optional",
          "java.util.OptionalInt",
          "java.util.OptionalLong",
          "java.util.OptionalDouble" ->
          OPTIONAL;
      case "java.util.stream.Collectors" -> COLLECTORS;
      case "java.util.Comparator" -> COMPARATOR;
      case "java.util.Arrays" -> ARRAYS;
      case "java.util.stream.StreamSupport" -> STREAM_SUPPORT;
      default -> OTHER;
    };
  }
}
