package dev.streamfuse.report.profile;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An object that may owe its being to a pipeline: the call that it was made for, and why. */
record Allocation(LibraryCall call, Purpose purpose) {
  /** The program's own function objects, and those that the JDK combines of them. */
  private static final Pattern FUNCTION =
      Pattern.compile(
          "((?!java\\.)|java\\.util\\.(Comparator|function\\.|Map\\$Entry)).*\\$\\$Lambda.*");

  /**
   * Null if the object is the program's own business.
   *
   * @param stack with the running method first
   */
  static @Nullable Allocation of(String className, List<Frame> stack) {
    if (FUNCTION.matcher(className).matches()) {
      return function(stack);
    }
    List<Frame> inLibrary = Purpose.isBox(className) ? belowBoxingLambda(stack) : stack;
    LibraryCall call = LibraryCall.in(inLibrary);
    if (call == null) {
      return null;
    }
    int caller = call.caller() == null ? inLibrary.size() : inLibrary.indexOf(call.caller());
    return new Allocation(call, Purpose.of(className, inLibrary.subList(0, caller), call));
  }

  /** The program makes a function object just before it calls the library. */
  private static @Nullable Allocation function(List<Frame> stack) {
    for (Frame frame : stack) {
      if (frame.isStartUp()) {
        return null;
      } else if (!frame.isJdk() && !frame.isLambdaClass()) {
        return new Allocation(new LibraryCall(frame, stack.get(0)), Purpose.FUNCTION);
      }
    }
    return null;
  }

  /** A lambda boxes its result only because the library wants an object. */
  private static List<Frame> belowBoxingLambda(List<Frame> stack) {
    int next = !stack.isEmpty() && stack.get(0).method().equals("valueOf") ? 1 : 0;
    if (next < stack.size() && !stack.get(next).isJdk() && stack.get(next).isLambdaBody()) {
      next++;
    }
    while (next < stack.size() && !stack.get(next).isJdk() && stack.get(next).isLambdaClass()) {
      next++;
    }
    return stack.subList(next, stack.size());
  }
}
