package dev.streamfuse.report.profile;

import java.util.List;
import java.util.regex.Pattern;

/** What a sampled object was made for, as its class and the stack show. */
enum Purpose {
  /** The head of a stream, or a spliterator that a loop over the same source does without. */
  STREAM_START,
  /** A stage, sink, collector or function of the library's. */
  STREAM_STAGE,
  /** The object of a lambda, method reference or comparator that the program passes. */
  FUNCTION,
  OPTIONAL,
  /** A boxed number on its way from one stage to the next. */
  BOX,
  /** A boxed number that is only made to be compared. */
  COMPARED_BOX,
  /** A boxed number that a reducing collector takes or makes. */
  REDUCED_BOX,
  /** A larger array for a collector's list. */
  LIST_GROWTH,
  /** A further piece of the buffer in which a stream gathers an unknown number of elements. */
  BUFFER_GROWTH,
  /** The array in which a stream gathers a known number of elements. */
  EXACT_BUFFER,
  /** An array in which a sort holds or merges its elements. */
  SORT_ROOM,
  /** A larger array for the list in which a sort holds an unknown number of elements. */
  SORT_GROWTH,
  /** What a loop needs as well, such as its result or the set of a distinct. */
  DATA;

  private static final Pattern BOXES =
      Pattern.compile("java\\.lang\\.(Integer|Long|Double|Float|Short|Character)");

  /** A loop reads lists and arrays by index. For other sources it takes an iterator instead. */
  private static final Pattern INDEXED_SPLITERATOR =
      Pattern.compile(
          "java\\.util\\..*(ArrayList|Array|RandomAccess|Range\\w+|Chars|Empty)Spliterator.*");

  static boolean isBox(String className) {
    return BOXES.matcher(className).matches();
  }

  /**
   * For an object that was made while the library was at work.
   *
   * @param above the frames from the running method down to the program's call into the library
   */
  static Purpose of(String className, List<Frame> above, LibraryCall call) {
    Frame library = above.stream().filter(Frame::isLibrary).findFirst().orElseThrow();
    if (className.startsWith("[")) {
      return ofArray(above, library);
    } else if (className.startsWith("java.util.Optional")) {
      return OPTIONAL;
    } else if (isBox(className)) {
      return ofBox(above, library);
    } else if (className.endsWith("Pipeline$Head")
        || INDEXED_SPLITERATOR.matcher(className).matches()) {
      // A wrapper has to be asked for its stream.
      return call.callee().className().startsWith("java.util.Collections$") ? DATA : STREAM_START;
    }
    return className.startsWith("java.util.stream.") ? STREAM_STAGE : DATA;
  }

  private static Purpose ofBox(List<Frame> above, Frame library) {
    if (above.stream().anyMatch(Frame::isComparator)) {
      return COMPARED_BOX;
    } else if (library.isCollector()) {
      return above.stream().anyMatch(frame -> frame.method().startsWith("lambda$reducing"))
          ? REDUCED_BOX
          : DATA;
    }
    return BOX;
  }

  private static Purpose ofArray(List<Frame> above, Frame library) {
    boolean growsList =
        has(above, "java.util.Arrays", "copyOf") && has(above, "java.util.ArrayList", "grow");
    if (library.isCollector()) {
      return growsList ? LIST_GROWTH : DATA;
    } else if (library.className().contains("SortedOps")) {
      return growsList ? SORT_GROWTH : SORT_ROOM;
    } else if (has(above, "SpinedBuffer", "ensureCapacity")) {
      return BUFFER_GROWTH;
    }
    return has(above, "FixedNodeBuilder", "<init>") ? EXACT_BUFFER : DATA;
  }

  private static boolean has(List<Frame> frames, String className, String method) {
    return frames.stream()
        .anyMatch(frame -> frame.className().contains(className) && frame.method().equals(method));
  }
}
