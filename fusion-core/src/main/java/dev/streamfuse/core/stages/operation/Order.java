package dev.streamfuse.core.stages.operation;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Lambdas;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.model.flow.Buffer;
import dev.streamfuse.core.model.flow.Lazy;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.ObjectCallback;
import dev.streamfuse.core.model.function.Ordering;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The order of one sort, as a comparison to inline and as a call of the library's sort. */
final class Order {
  private final @Nullable Callback comparator;
  private final boolean primitive;
  private final Lazy object;

  Order(Code code, @Nullable Callback comparator, boolean primitive, boolean ofStrings) {
    this.comparator = comparator;
    this.primitive = primitive;
    object = new Lazy(code.section(), "comparator", place -> object(place, comparator, ofStrings));
  }

  private static Expr object(Code code, @Nullable Callback comparator, boolean ofStrings) {
    if (comparator instanceof ObjectCallback given) {
      return given.object(code);
    }
    if (comparator != null) {
      return Lambdas.function(
          code,
          Comparator.class,
          (inside, pair) -> comparator.compare(inside, pair.get(0), pair.get(1)));
    }
    // Without a comparator the sort is faster, but casts only one side of each comparison.
    return ofStrings
        ? code.make.zero(code.javac.type(Comparator.class))
        : code.make.callStatic(Comparator.class, "naturalOrder");
  }

  Expr compare(Code code, Value one, Value other) {
    return comparator == null
        ? Ordering.compareKeys(code, one, other)
        : comparator.compare(code, one, other);
  }

  /** An element ties with itself, so this reads all its keys and fails if any is bad. */
  void probe(Code code, Value element) {
    // An analyser would report the comparison of a variable with itself.
    Value same =
        element instanceof Expr object && !primitive
            ? code.make.arrayOf(code.javac.syms.objectType, object).at(0).keep(code, "same")
            : element;
    code.let("tie", compare(code, element, same));
  }

  void sort(Code code, Buffer buffer) {
    Expr zero = code.make.of(0);
    code.run(
        primitive
            ? code.make.callStatic(Arrays.class, "sort", buffer.items(), zero, buffer.count())
            : code.make.callStatic(
                Arrays.class, "sort", buffer.items(), zero, buffer.count(), object.get()));
  }

  void sort(Code code, Expr list) {
    code.run(list.call("sort", object.get()));
  }
}
