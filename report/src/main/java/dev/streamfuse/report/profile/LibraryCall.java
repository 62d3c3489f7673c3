package dev.streamfuse.report.profile;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The call into the stream library that a sample was taken in.
 *
 * @param caller the program's frame; null in a parallel stream's worker, or if the stack is cut
 * @param callee the JDK method that the program called
 */
record LibraryCall(@Nullable Frame caller, Frame callee) {
  /**
   * Null unless the library was at work itself. A lambda's body is the program's own work, even
   * though the library called it.
   *
   * @param stack with the running method first
   */
  static @Nullable LibraryCall in(List<Frame> stack) {
    int innermost = 0;
    while (innermost < stack.size() && !stack.get(innermost).isLibrary()) {
      if (!stack.get(innermost).isJdk() || stack.get(innermost).isStartUp()) {
        return null;
      }
      innermost++;
    }
    if (innermost == stack.size()) {
      return null;
    }
    Frame callee = stack.get(innermost);
    for (Frame frame : stack.subList(innermost, stack.size())) {
      if (frame.isJdk()) {
        callee = frame;
      } else if (!frame.isLambdaClass() && !frame.isSharedHelper()) {
        return new LibraryCall(frame, callee);
      }
    }
    return new LibraryCall(null, callee);
  }
}
