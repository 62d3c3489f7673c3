package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.javac.JavacServices;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The four kinds of element that the stream library has classes for. */
public enum Shape {
  OBJECT(Optional.class, Consumer.class),
  INT(OptionalInt.class, IntConsumer.class),
  LONG(OptionalLong.class, LongConsumer.class),
  DOUBLE(OptionalDouble.class, DoubleConsumer.class);

  private final Class<?> optional;
  private final Class<?> consumer;

  Shape(Class<?> optional, Class<?> consumer) {
    this.optional = optional;
    this.consumer = consumer;
  }

  public static Shape of(Type element) {
    return switch (element.getTag()) {
      case INT -> INT;
      case LONG -> LONG;
      case DOUBLE -> DOUBLE;
      default -> OBJECT;
    };
  }

  /** The shape of the elements of a stream or Optional type. */
  public static Shape inside(JavacServices javac, Type container) {
    return switch (javac.erase(container).tsym.getQualifiedName().toString()) {
      case "java.util.stream.IntStream", "java.util.OptionalInt" -> INT;
      case "java.util.stream.LongStream", "java.util.OptionalLong" -> LONG;
      case "java.util.stream.DoubleStream", "java.util.OptionalDouble" -> DOUBLE;
      default -> OBJECT;
    };
  }

  public Type element(JavacServices javac) {
    return switch (this) {
      case OBJECT -> javac.syms.objectType;
      case INT -> javac.syms.intType;
      case LONG -> javac.syms.longType;
      case DOUBLE -> javac.syms.doubleType;
    };
  }

  public Class<?> optional() {
    return optional;
  }

  public Class<?> consumer() {
    return consumer;
  }

  public Class<?> predicate() {
    return switch (this) {
      case OBJECT -> Predicate.class;
      case INT -> IntPredicate.class;
      case LONG -> LongPredicate.class;
      case DOUBLE -> DoublePredicate.class;
    };
  }

  public Class<?> stream() {
    return switch (this) {
      case OBJECT -> Stream.class;
      case INT -> IntStream.class;
      case LONG -> LongStream.class;
      case DOUBLE -> DoubleStream.class;
    };
  }

  public Class<?> spliterator() {
    return switch (this) {
      case OBJECT -> Spliterator.class;
      case INT -> Spliterator.OfInt.class;
      case LONG -> Spliterator.OfLong.class;
      case DOUBLE -> Spliterator.OfDouble.class;
    };
  }

  /** What the library puts into the names of its classes and methods for this shape. */
  public String infix() {
    return switch (this) {
      case OBJECT -> "";
      case INT -> "Int";
      case LONG -> "Long";
      case DOUBLE -> "Double";
    };
  }

  public Class<?> statistics() {
    return switch (this) {
      case INT -> IntSummaryStatistics.class;
      case LONG -> LongSummaryStatistics.class;
      case DOUBLE -> DoubleSummaryStatistics.class;
      case OBJECT -> throw new IllegalStateException("objects have no statistics");
    };
  }
}
