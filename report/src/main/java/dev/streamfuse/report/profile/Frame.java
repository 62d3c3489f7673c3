package dev.streamfuse.report.profile;

import java.util.Set;
import java.util.regex.Pattern;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordedMethod;

/** A stack frame of a sample, and whose code it is. */
record Frame(String className, String method, int line) {
  private static final Set<String> SOURCES =
      Set.of("stream", "parallelStream", "chars", "codePoints");
  private static final Pattern GENERATED = Pattern.compile("fused\\$.*|lambda\\$.*\\$fused\\d+");
  private static final Pattern SHARED_HELPER = Pattern.compile("fused\\$.*\\D");

  static Frame of(RecordedFrame frame) {
    RecordedMethod method = frame.getMethod();
    return method == null
        ? new Frame("", "", 0)
        : new Frame(method.getType().getName(), method.getName(), frame.getLineNumber());
  }

  boolean isJdk() {
    return className.startsWith("java.")
        || className.startsWith("jdk.internal.")
        || className.startsWith("sun.");
  }

  /** Streams, Optional, and the methods of other JDK classes that start a stream. */
  boolean isLibrary() {
    return className.startsWith("java.util.stream.")
        || isOptional()
        || (isJdk() && SOURCES.contains(method));
  }

  boolean isOptional() {
    return className.startsWith("java.util.Optional");
  }

  boolean isCollector() {
    return className.startsWith("java.util.stream.Collectors");
  }

  /** The class that the JVM makes for a lambda or a method reference. It has no source line. */
  boolean isLambdaClass() {
    return className.contains("$$Lambda");
  }

  boolean isLambdaBody() {
    return method.startsWith("lambda$");
  }

  /** One that the factories of Comparator or Map.Entry have made. */
  boolean isComparator() {
    return isJdk() && method.startsWith("lambda$comparing");
  }

  /** Loading and linking, which happen once and not for each run of a pipeline. */
  boolean isStartUp() {
    return method.equals("<clinit>")
        || method.equals("loadClass")
        || className.equals("java.lang.invoke.MethodHandleNatives");
  }

  boolean isGenerated() {
    return method.contains("fused") && GENERATED.matcher(method).matches();
  }

  /** A generated method that serves several pipelines, so that its line says nothing. */
  boolean isSharedHelper() {
    return SHARED_HELPER.matcher(method).matches();
  }
}
