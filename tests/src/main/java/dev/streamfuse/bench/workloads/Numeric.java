package dev.streamfuse.bench.workloads;

import dev.streamfuse.bench.Inputs;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;

/** Workloads over arrays and ranges. Each has a stream version and a hand-written loop. */
public class Numeric {
  @Benchmark
  public long sumStream(Inputs in) {
    return Arrays.stream(in.longs).sum();
  }

  @Benchmark
  public long sumLoop(Inputs in) {
    long sum = 0;
    for (long n : in.longs) {
      sum += n;
    }
    return sum;
  }

  @Benchmark
  public long sumOfEvenSquaresStream(Inputs in) {
    return Arrays.stream(in.longs).filter(n -> n % 2 == 0).map(n -> n * n).sum();
  }

  @Benchmark
  public long sumOfEvenSquaresLoop(Inputs in) {
    long sum = 0;
    for (long n : in.longs) {
      if (n % 2 == 0) {
        sum += n * n;
      }
    }
    return sum;
  }

  @Benchmark
  public int cartesianProductStream(Inputs in) {
    int[] ten = in.ten;
    return Arrays.stream(in.tenth).flatMap(a -> Arrays.stream(ten).map(b -> a * b)).sum();
  }

  @Benchmark
  public int cartesianProductLoop(Inputs in) {
    int[] ten = in.ten;
    int sum = 0;
    for (int a : in.tenth) {
      for (int b : ten) {
        sum += a * b;
      }
    }
    return sum;
  }

  @Benchmark
  public int flatMapWithLimitStream(Inputs in) {
    int[] ten = in.ten;
    return Arrays.stream(in.ints)
        .flatMap(a -> Arrays.stream(ten).map(b -> a * b))
        .limit(in.size)
        .sum();
  }

  @Benchmark
  public int flatMapWithLimitLoop(Inputs in) {
    int[] ten = in.ten;
    int limit = in.size;
    int sum = 0;
    int taken = 0;
    for (int a : in.ints) {
      for (int b : ten) {
        sum += a * b;
        if (++taken == limit) {
          return sum;
        }
      }
    }
    return sum;
  }

  @Benchmark
  public int sevenMapsStream(Inputs in) {
    return Arrays.stream(in.ints)
        .map(n -> n + 1)
        .map(n -> n * 3)
        .map(n -> n ^ 5)
        .map(n -> n - 2)
        .map(n -> n * 7)
        .map(n -> n >> 1)
        .map(n -> n + 11)
        .sum();
  }

  @Benchmark
  public int sevenMapsLoop(Inputs in) {
    int sum = 0;
    for (int n : in.ints) {
      sum += ((((((n + 1) * 3) ^ 5) - 2) * 7) >> 1) + 11;
    }
    return sum;
  }

  @Benchmark
  public int sevenFiltersStream(Inputs in) {
    return Arrays.stream(in.ints)
        .filter(n -> n > 1)
        .filter(n -> n != 20)
        .filter(n -> n < 998)
        .filter(n -> n != 40)
        .filter(n -> n % 97 != 0)
        .filter(n -> n != 60)
        .filter(n -> n != 70)
        .sum();
  }

  @Benchmark
  public int sevenFiltersLoop(Inputs in) {
    int sum = 0;
    for (int n : in.ints) {
      if (n > 1 && n != 20 && n < 998 && n != 40 && n % 97 != 0 && n != 60 && n != 70) {
        sum += n;
      }
    }
    return sum;
  }

  @Benchmark
  public long dotProductStream(Inputs in) {
    int[] left = in.ints;
    long[] right = in.longs;
    return IntStream.range(0, left.length).mapToLong(i -> left[i] * right[i]).sum();
  }

  @Benchmark
  public long dotProductLoop(Inputs in) {
    int[] left = in.ints;
    long[] right = in.longs;
    long sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  @Benchmark
  public double doubleSumStream(Inputs in) {
    return Arrays.stream(in.doubles).sum();
  }

  /** Compensated, since a plain sum gives other bits. */
  @Benchmark
  public double doubleSumLoop(Inputs in) {
    double sum = 0;
    double lost = 0;
    for (double n : in.doubles) {
      double corrected = n - lost;
      double next = sum + corrected;
      lost = (next - sum) - corrected;
      sum = next;
    }
    return sum - lost;
  }
}
