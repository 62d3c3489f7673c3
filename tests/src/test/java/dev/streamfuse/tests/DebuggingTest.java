package dev.streamfuse.tests;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.LocalVariable;
import com.sun.jdi.Location;
import com.sun.jdi.StackFrame;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.LaunchingConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.VMDeathEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import dev.streamfuse.tests.support.Build;
import dev.streamfuse.tests.support.Source;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.data.SessionInfoStore;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.LoggerRuntime;
import org.jacoco.core.runtime.RuntimeData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stack traces, breakpoints and coverage still lead to the lines inside lambdas. */
class DebuggingTest {
  private static final Build BUILD =
      Build.fused(
              List.of(
                  new Source(
                      "Subject.java",
                      """
                      public class Subject {
                        public static int total(int divisor) {
                          return java.util.List.of("ab", "cde").stream()
                              .map(word -> word + "!")
                              .mapToInt(text -> {
                                int length = text.length();
                                return length / divisor;
                              })
                              .filter(share -> share > 100)
                              .map(large -> -large)
                              .sum();
                        }
                        public static void main(String[] args) { total(1); }
                      }""")),
              "",
              "-g")
          .orFail();

  @Test
  void thePipelineIsFused() {
    assertThat(BUILD.outcomes()).containsExactly("fused");
  }

  @Test
  void aStackTracePointsIntoTheLambda() {
    InvocationTargetException thrown =
        assertThrows(
            InvocationTargetException.class,
            () ->
                BUILD.loader().loadClass("Subject").getMethod("total", int.class).invoke(null, 0));

    StackTraceElement[] trace = thrown.getCause().getStackTrace();
    assertThat(trace[0].getLineNumber()).isEqualTo(7);
    assertThat(trace[0].getMethodName()).startsWith("lambda$total$");
    assertThat(trace[1].toString()).endsWith("Subject.fused$0(Subject.java:3)");
    assertThat(trace[2].toString()).endsWith("Subject.total(Subject.java:11)");
  }

  @Test
  void aNullSourceFailsAtItsOwnLine() throws ReflectiveOperationException {
    String members =
        """
        public static int first(List<Integer> all) { return all.stream().mapToInt(n -> n).sum(); }
        public static int second(List<Integer> all) { return all.stream().mapToInt(n -> n).sum(); }
        """;
    Build build = Build.fused(List.of(Source.ofMembers("Subject", members)), "").orFail();
    assertThat(build.outcomes()).containsExactly("fused", "fused");
    var second = build.loader().loadClass("Subject").getMethod("second", List.class);

    Throwable thrown =
        assertThrows(InvocationTargetException.class, () -> second.invoke(null, (Object) null));
    assertThat(thrown.getCause().getStackTrace()[0].getLineNumber()).isEqualTo(2);
  }

  @Test
  void aBreakpointInALambdaShowsItsVariables(@TempDir Path folder) throws Exception {
    Files.write(folder.resolve("Subject.class"), BUILD.classes().get("Subject"));

    List<String> hits = hits(folder, 4, 7);

    assertThat(hits).hasSize(4);
    assertThat(hits.get(0)).containsMatch("^4:.*word=\"ab\"");
    assertThat(hits.get(3)).containsMatch("^7:.*divisor=1.*length=4.*text=\"cde!\"");
  }

  private static List<String> hits(Path classes, int... lines) throws Exception {
    LaunchingConnector launcher = Bootstrap.virtualMachineManager().defaultConnector();
    Map<String, Connector.Argument> arguments = launcher.defaultArguments();
    arguments.get("main").setValue("Subject");
    arguments.get("options").setValue("-cp \"" + classes + "\"");
    VirtualMachine machine = launcher.launch(arguments);
    ClassPrepareRequest loading = machine.eventRequestManager().createClassPrepareRequest();
    loading.addClassFilter("Subject");
    loading.enable();
    List<String> hits = new ArrayList<>();
    while (true) {
      EventSet events = machine.eventQueue().remove();
      for (Event event : events) {
        if (event instanceof VMDeathEvent) {
          return hits;
        } else if (event instanceof ClassPrepareEvent loaded) {
          for (int line : lines) {
            for (Location location : loaded.referenceType().locationsOfLine(line)) {
              machine.eventRequestManager().createBreakpointRequest(location).enable();
            }
          }
        } else if (event instanceof BreakpointEvent hit) {
          StackFrame frame = hit.thread().frame(0);
          Map<String, Object> variables = new TreeMap<>();
          for (LocalVariable variable : frame.visibleVariables()) {
            variables.put(variable.name(), frame.getValue(variable));
          }
          hits.add(hit.location().lineNumber() + ":" + variables);
        }
      }
      events.resume();
    }
  }

  @Test
  void aPrivateMethodThatJoinsALoopStillCountsAsCovered() throws Exception {
    String members =
        """
        private static final IntPredicate ODD =
            n -> n % 2 == 1;
        private static IntStream upTo(int end) {
          return IntStream.range(end - 3, end)
              .map(Math::abs)
              .filter(ODD)
              .map(n -> n * n);
        }
        public static int total(int end) { return upTo(end).sum(); }""";
    Build build = Build.fused(List.of(Source.ofMembers("Subject", members)), "", "-g").orFail();

    IClassCoverage coverage = coverageOfTotal(build);

    assertThat(build.outcomes()).containsExactly("fused");
    for (int line : new int[] {2, 4, 5, 6, 7}) {
      assertThat(coverage.getLine(line).getInstructionCounter().getCoveredCount()).isGreaterThan(0);
    }
    assertThat(coverage.getBranchCounter().getMissedCount()).isEqualTo(0);
  }

  private static IClassCoverage coverageOfTotal(Build fused) throws Exception {
    byte[] original = fused.classes().get("Subject");
    LoggerRuntime runtime = new LoggerRuntime();
    RuntimeData data = new RuntimeData();
    runtime.startup(data);
    byte[] instrumented = new Instrumenter(runtime).instrument(original, "Subject");
    Build build =
        new Build(true, new TreeMap<>(Map.of("Subject", instrumented)), List.of(), List.of());
    build.loader().loadClass("Subject").getMethod("total", int.class).invoke(null, 1);
    ExecutionDataStore executed = new ExecutionDataStore();
    data.collect(executed, new SessionInfoStore(), false);
    runtime.shutdown();
    CoverageBuilder builder = new CoverageBuilder();
    new Analyzer(executed, builder).analyzeClass(original, "Subject");
    return builder.getClasses().iterator().next();
  }

  @Test
  void jacocoTellsTheLambdasThatRanFromThoseThatDidNot() throws Exception {
    IClassCoverage coverage = coverageOfTotal(BUILD);

    for (int line : new int[] {4, 6, 7}) {
      assertThat(coverage.getLine(line).getStatus()).isEqualTo(ICounter.FULLY_COVERED);
    }
    assertThat(coverage.getLine(10).getStatus()).isEqualTo(ICounter.NOT_COVERED);
  }
}
