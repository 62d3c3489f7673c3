package dev.streamfuse.report.profile;

import dev.streamfuse.report.BadFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedStackTrace;
import jdk.jfr.consumer.RecordedThread;
import jdk.jfr.consumer.RecordingFile;
import org.jspecify.annotations.Nullable;

/** The allocation and CPU samples of a flight recording, summed by their call into the library. */
final class Recording {
  /** The samples of one kind of event. */
  static final class Samples {
    final Map<LibraryCall, Cost> byCall = new HashMap<>();
    Cost total = Cost.NONE;
    int count;

    private void add(@Nullable LibraryCall call, Cost cost) {
      count++;
      total = total.plus(cost);
      if (call != null) {
        byCall.merge(call, cost, Cost::plus);
      }
    }
  }

  /** What a stack says. Events with the same stack share one object, so each is read once. */
  private record Stack(@Nullable LibraryCall call) {}

  private record Allocation(Instant time, @Nullable LibraryCall call, long bytes) {}

  private static final byte[] MAGIC = {'F', 'L', 'R', 0};
  private static final Cost ONE_CPU_SAMPLE = new Cost(0, 1);

  private final Samples sampledAllocation = new Samples();
  private final Samples bufferAllocation = new Samples();
  private final Samples execution = new Samples();
  private final Samples cpuTime = new Samples();
  private final Map<RecordedStackTrace, Stack> stacks = new WeakHashMap<>();
  private final Map<Long, Allocation> firstByThread = new HashMap<>();
  private long heaviest;
  private boolean ranGeneratedCode;

  private Recording() {}

  static Recording read(Path path) throws BadFile {
    requireMagic(path);
    Recording recording = new Recording();
    try (RecordingFile file = new RecordingFile(path)) {
      while (file.hasMoreEvents()) {
        recording.add(file.readEvent());
      }
    } catch (IOException | RuntimeException | InternalError e) {
      // The JDK's parser fails in all of these ways on bytes that it does not expect.
      throw new BadFile(
          path, "the recording is cut short or damaged, or a newer JDK's (" + e.getMessage() + ")");
    }
    recording.addFirstAllocations();
    if (recording.allocation().count + recording.cpu().count == 0) {
      throw new BadFile(
          path, "it has no allocation or CPU samples; record with " + Profile.HOW_TO_RECORD);
    }
    return recording;
  }

  private static void requireMagic(Path path) throws BadFile {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] head = in.readNBytes(MAGIC.length);
      if (head.length == 0) {
        throw new BadFile(path, "the recording is empty; the JVM writes it when it exits");
      } else if (!Arrays.equals(head, MAGIC)) {
        throw new BadFile(path, "not a flight recording");
      }
    } catch (IOException e) {
      throw new BadFile(path, e);
    }
  }

  /** A recording may have two kinds of event for the same bytes. The finer one is taken. */
  Samples allocation() {
    return sampledAllocation.count >= bufferAllocation.count ? sampledAllocation : bufferAllocation;
  }

  Samples cpu() {
    return execution.count >= cpuTime.count ? execution : cpuTime;
  }

  boolean ranGeneratedCode() {
    return ranGeneratedCode;
  }

  private void add(RecordedEvent event) {
    switch (event.getEventType().getName()) {
      case "jdk.ObjectAllocationSample" -> addSampledAllocation(event);
      case "jdk.ObjectAllocationInNewTLAB" ->
          bufferAllocation.add(callOf(event), new Cost(event.getLong("tlabSize"), 0));
      case "jdk.ObjectAllocationOutsideTLAB" ->
          bufferAllocation.add(callOf(event), new Cost(event.getLong("allocationSize"), 0));
      case "jdk.ExecutionSample" -> execution.add(callOf(event), ONE_CPU_SAMPLE);
      case "jdk.CPUTimeSample" -> cpuTime.add(callOf(event), ONE_CPU_SAMPLE);
      default -> {}
    }
  }

  /** Holds back each thread's earliest sample. Events do not come in the order of their times. */
  private void addSampledAllocation(RecordedEvent event) {
    RecordedThread thread = event.getThread();
    long id = thread == null ? 0 : thread.getId();
    Allocation sample =
        new Allocation(event.getStartTime(), callOf(event), event.getLong("weight"));
    Allocation first = firstByThread.putIfAbsent(id, sample);
    if (first != null) {
      boolean isEarlier = sample.time().isBefore(first.time());
      Allocation later = isEarlier ? first : sample;
      firstByThread.put(id, isEarlier ? sample : first);
      sampledAllocation.add(later.call(), new Cost(later.bytes(), 0));
      heaviest = Math.max(heaviest, later.bytes());
    }
  }

  /** A thread's first sample weighs all that it allocated before the recording began. */
  private void addFirstAllocations() {
    for (Allocation first : firstByThread.values()) {
      long bytes = heaviest == 0 ? first.bytes() : Math.min(first.bytes(), heaviest);
      sampledAllocation.add(first.call(), new Cost(bytes, 0));
    }
  }

  private @Nullable LibraryCall callOf(RecordedEvent event) {
    RecordedStackTrace trace = event.getStackTrace();
    return trace == null ? null : stacks.computeIfAbsent(trace, this::examine).call();
  }

  private Stack examine(RecordedStackTrace trace) {
    List<Frame> frames = trace.getFrames().stream().map(Frame::of).toList();
    ranGeneratedCode = ranGeneratedCode || frames.stream().anyMatch(Frame::isGenerated);
    return new Stack(LibraryCall.in(frames));
  }
}
