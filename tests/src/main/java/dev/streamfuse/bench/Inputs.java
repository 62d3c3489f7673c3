package dev.streamfuse.bench;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The data of all workloads. Each collection is made only if the workload asks for it. */
@State(Scope.Thread)
public class Inputs {
  private static final int CUSTOMERS = 100;

  @Param("10000")
  public int size;

  /** "mixed" first runs many other pipelines, as any application does. */
  @Param({"mixed", "clean"})
  public String profile = "clean";

  public int[] ints = {};
  public long[] longs = {};
  public double[] doubles = {};
  public int[] ten = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10};
  public int[] tenth = {};

  // Conditions that neither compiler can fold.
  public boolean yes = true;
  public boolean no = false;

  private @Nullable List<Order> arrayList;
  private @Nullable List<Order> listOf;
  private @Nullable Set<Order> hashSet;
  private @Nullable Map<Integer, Order> hashMap;
  private @Nullable List<Collection<Order>> several;
  private @Nullable Map<Integer, List<Order>> returnsById;
  private @Nullable Shelves shelves;
  private @Nullable Sales sales;

  @Setup
  public void setUp(BenchmarkParams benchmark) throws ReflectiveOperationException {
    Random random = new Random(1);
    ints = new int[size];
    longs = new long[size];
    doubles = new double[size];
    for (int i = 0; i < size; i++) {
      ints[i] = random.nextInt(1000);
      longs[i] = ints[i];
      doubles[i] = random.nextDouble();
    }
    tenth = Arrays.copyOf(ints, size / ten.length);
    if (profile.equals("mixed")) {
      Pollution.mixTypeProfiles();
    }
    requireAgreement(benchmark.getBenchmark());
    System.gc();
  }

  /** Both builds check their stream against the same loop, so all three versions agree. */
  private void requireAgreement(String benchmark) throws ReflectiveOperationException {
    int dot = benchmark.lastIndexOf('.');
    Class<?> group = Class.forName(benchmark.substring(0, dot));
    String workload = benchmark.substring(dot + 1).replaceAll("(Stream|Loop)$", "");
    Object instance = group.getConstructor().newInstance();
    Object byStream = group.getMethod(workload + "Stream", Inputs.class).invoke(instance, this);
    Object byLoop = group.getMethod(workload + "Loop", Inputs.class).invoke(instance, this);
    if (!Objects.deepEquals(byStream, byLoop)) {
      throw new IllegalStateException("the versions of " + workload + " disagree");
    }
  }

  public List<Order> arrayList() {
    if (arrayList == null) {
      arrayList = new ArrayList<>();
      List<List<String>> tags =
          List.of(List.of("gift"), List.of("bulk", "rush"), List.of("a", "b", "c"));
      String[] customers = new String[CUSTOMERS];
      for (int i = 0; i < CUSTOMERS; i++) {
        customers[i] = "customer" + i;
      }
      for (int i = 0; i < size; i++) {
        arrayList.add(
            new Order(
                i,
                customers[ints[i] % CUSTOMERS],
                ints[i] / 10,
                ints[i] * 7919L % 100_003,
                tags.get(i % 3)));
      }
    }
    return arrayList;
  }

  public List<Order> listOf() {
    if (listOf == null) {
      listOf = List.copyOf(arrayList());
    }
    return listOf;
  }

  public Set<Order> hashSet() {
    if (hashSet == null) {
      hashSet = new HashSet<>(arrayList());
    }
    return hashSet;
  }

  public Map<Integer, Order> hashMap() {
    if (hashMap == null) {
      hashMap = new HashMap<>();
      for (Order order : arrayList()) {
        hashMap.put(order.id(), order);
      }
    }
    return hashMap;
  }

  public List<Collection<Order>> several() {
    if (several == null) {
      several = List.of(arrayList(), listOf(), new ArrayDeque<>(arrayList()), hashMap().values());
    }
    return several;
  }

  /** Most orders have no entry, one in five has a list of one, and one in twenty a list of two. */
  public Map<Integer, List<Order>> returnsById() {
    if (returnsById == null) {
      returnsById = new HashMap<>();
      for (Order order : arrayList()) {
        int draw = ints[order.id()] % 20;
        if (draw < 5) {
          returnsById.put(
              order.id(), new ArrayList<>(Collections.nCopies(draw == 0 ? 2 : 1, order)));
        }
      }
    }
    return returnsById;
  }

  public Shelves shelves() {
    if (shelves == null) {
      shelves = new Shelves(size);
    }
    return shelves;
  }

  public Sales sales() {
    if (sales == null) {
      sales = new Sales(size);
    }
    return sales;
  }
}
