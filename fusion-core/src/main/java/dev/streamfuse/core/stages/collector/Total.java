package dev.streamfuse.core.stages.collector;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Var;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A running sum, with a count if it is for an average. Doubles are added with the compensation that
 * the library uses, and longs wrap as they do there.
 */
public final class Total {
  private static final int SUM = 0;
  private static final int COUNT = 1;
  private static final int COMPENSATION = 2;
  private static final int PLAIN_SUM = 3;

  private final Shape shape;
  private final boolean counts;
  private final IntFunction<Expr> slots;

  /** Stands in for the slots where the JDK that runs the class may compensate in another way. */
  private final @Nullable Expr statistics;

  private Total(Shape shape, boolean counts, IntFunction<Expr> slots, @Nullable Expr statistics) {
    this.shape = shape;
    this.counts = counts;
    this.slots = slots;
    this.statistics = statistics;
  }

  public static Total inLocals(Code code, Shape shape, boolean counts) {
    if (needsStatistics(code, shape)) {
      return in(code, code.let("statistics", supply(code, shape, counts)), shape, counts);
    }
    Expr[] locals = new Expr[PLAIN_SUM + 1];
    locals[SUM] = code.var("sum", slotType(code, shape, counts));
    if (counts) {
      locals[COUNT] = code.var("count", code.javac.syms.longType);
    }
    if (shape == Shape.DOUBLE) {
      locals[COMPENSATION] = code.var("compensation", code.make.of(0.0));
      locals[PLAIN_SUM] = code.var("plainSum", code.make.of(0.0));
    }
    return new Total(shape, counts, slot -> locals[slot], null);
  }

  static Expr supply(Code code, Shape shape, boolean counts) {
    int length = 1 + (shape == Shape.DOUBLE ? PLAIN_SUM : counts ? COUNT : SUM);
    return needsStatistics(code, shape)
        ? code.make.create(DoubleSummaryStatistics.class)
        : code.make.newArray(slotType(code, shape, counts), code.make.of(length));
  }

  static Total in(Code code, Expr container, Shape shape, boolean counts) {
    if (needsStatistics(code, shape)) {
      return new Total(shape, counts, container::at, container.as(DoubleSummaryStatistics.class));
    }
    Expr array =
        container.to(code.javac.arrayOf(slotType(code, shape, counts))).keep(code, "total");
    return new Total(shape, counts, array::at, null);
  }

  private static boolean needsStatistics(Code code, Shape shape) {
    return shape == Shape.DOUBLE && !code.javac.targetsAtLeast(17);
  }

  private static Type slotType(Code code, Shape shape, boolean counts) {
    return (shape == Shape.INT && counts ? Shape.LONG : shape).element(code.javac);
  }

  public void add(Code code, Expr number) {
    Expr value = number.keep(code, "number");
    if (statistics != null) {
      code.run(statistics.call("accept", value));
      return;
    }
    Expr sum = slots.apply(SUM);
    if (shape == Shape.DOUBLE) {
      Expr compensation = slots.apply(COMPENSATION);
      Expr corrected = code.let("corrected", value.minus(compensation));
      Expr rounded = code.let("rounded", sum.plus(corrected));
      code.assign(compensation, rounded.minus(sum).minus(corrected));
      code.assign(sum, rounded);
      code.assign(slots.apply(PLAIN_SUM), slots.apply(PLAIN_SUM).plus(value));
    } else {
      code.assign(sum, sum.plus(value));
    }
    if (counts) {
      code.increment(count());
    }
  }

  public Expr count() {
    return statistics != null ? statistics.call("getCount") : slots.apply(COUNT);
  }

  public Expr sum(Code code) {
    if (statistics != null) {
      return statistics.call("getSum");
    }
    if (shape != Shape.DOUBLE) {
      return slots.apply(SUM);
    }
    // Compensation turns a sum of infinities of one sign into NaN.
    Expr total = code.let("total", slots.apply(SUM).minus(slots.apply(COMPENSATION)));
    Expr plain = slots.apply(PLAIN_SUM);
    Expr spurious =
        code.make
            .callStatic(Double.class, "isNaN", total)
            .and(code.make.callStatic(Double.class, "isInfinite", plain));
    return spurious.choose(plain, total);
  }

  /** Zero if nothing was added. */
  public Expr average(Code code) {
    Var average = code.var("average", code.make.of(0.0));
    code.ifThen(
        count().gt(0),
        some -> some.assign(average, sum(some).to(code.javac.syms.doubleType).dividedBy(count())));
    return average;
  }
}
