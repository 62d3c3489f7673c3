package dev.streamfuse.report.profile;

import dev.streamfuse.report.BadFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import jdk.jfr.consumer.RecordedClass;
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
    final Map<Allocation, Long> bytesByPurpose = new HashMap<>();
    Cost total = Cost.NONE;
    int count;

    private void add(Subject subject, Cost cost) {
      count++;
      total = total.plus(cost);
      if (subject.call() != null) {
        byCall.merge(subject.call(), cost, Cost::plus);
      }
      if (subject.allocation() != null) {
        bytesByPurpose.merge(subject.allocation(), cost.bytes(), Long::sum);
      }
    }
  }

  /** What an event says, apart from its weight. */
  private record Subject(@Nullable LibraryCall call, @Nullable Allocation allocation) {}

  private static final byte[] MAGIC = {'F', 'L', 'R', 0};
  private static final Cost ONE_CPU_SAMPLE = new Cost(0, 1);

  private final Samples sampledAllocation = new Samples();
  private final Samples bufferAllocation = new Samples();
  private final Samples execution = new Samples();
  private final Samples cpuTime = new Samples();
  private final ThrottledSamples<Subject> throttled = new ThrottledSamples<>();
  private final Set<String> fusedClasses = new HashSet<>();

  /** Events with the same stack share one object, so each is read once. */
  private final Map<RecordedStackTrace, List<Frame>> stacks = new WeakHashMap<>();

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
    recording.throttled.drainTo(
        (subject, bytes) -> recording.sampledAllocation.add(subject, new Cost(bytes, 0)));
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

  /** The classes in which a sample met generated code. */
  Set<String> fusedClasses() {
    return fusedClasses;
  }

  private void add(RecordedEvent event) {
    switch (event.getEventType().getName()) {
      case "jdk.ObjectAllocationSample" -> addSampledAllocation(event);
      case "jdk.ObjectAllocationInNewTLAB" ->
          bufferAllocation.add(subjectOf(event), new Cost(event.getLong("tlabSize"), 0));
      case "jdk.ObjectAllocationOutsideTLAB" ->
          bufferAllocation.add(subjectOf(event), new Cost(event.getLong("allocationSize"), 0));
      case "jdk.ExecutionSample" -> execution.add(subjectOf(event), ONE_CPU_SAMPLE);
      case "jdk.CPUTimeSample" -> cpuTime.add(subjectOf(event), ONE_CPU_SAMPLE);
      default -> {}
    }
  }

  private void addSampledAllocation(RecordedEvent event) {
    RecordedThread thread = event.getThread();
    String made = classOf(event);
    throttled.add(
        thread == null ? 0 : thread.getId(),
        event.getStartTime(),
        subjectOf(event),
        made != null && made.startsWith("["),
        event.getLong("weight"));
  }

  private static @Nullable String classOf(RecordedEvent event) {
    RecordedClass made = event.hasField("objectClass") ? event.getClass("objectClass") : null;
    return made == null ? null : made.getName();
  }

  private Subject subjectOf(RecordedEvent event) {
    RecordedStackTrace trace = event.getStackTrace();
    List<Frame> stack = trace == null ? List.of() : stacks.computeIfAbsent(trace, this::frames);
    String made = classOf(event);
    return new Subject(LibraryCall.in(stack), made == null ? null : Allocation.of(made, stack));
  }

  private List<Frame> frames(RecordedStackTrace trace) {
    List<Frame> frames = trace.getFrames().stream().map(Frame::of).toList();
    frames.stream()
        .filter(Frame::isGenerated)
        .forEach(frame -> fusedClasses.add(frame.className()));
    return frames;
  }
}
