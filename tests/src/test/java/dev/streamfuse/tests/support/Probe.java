package dev.streamfuse.tests.support;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lets compiled test code leave a trace, and describes all that a caller could observe of a run.
 */
public final class Probe {
  private static final ThreadLocal<List<String>> EVENTS = ThreadLocal.withInitial(ArrayList::new);

  private Probe() {}

  public static <T> T see(Object tag, T value) {
    EVENTS.get().add(tag + "(" + value + ")");
    return value;
  }

  /** Notes the evaluation of an argument, whose text may not be the same from run to run. */
  public static <T> T argument(Object tag, T value) {
    EVENTS.get().add("argument " + tag);
    return value;
  }

  public static int failAt(int bad, int value) {
    if (Math.floorMod(value, 5) == bad) {
      throw new IllegalStateException("failed at " + value);
    }
    return value;
  }

  /** The value or exception of a static method, with its class, and then the events. */
  public static String observe(ClassLoader loader, String className, String methodName) {
    EVENTS.get().clear();
    String outcome;
    try {
      Method method = loader.loadClass(className).getDeclaredMethod(methodName);
      method.setAccessible(true);
      outcome = describe(method.invoke(null));
    } catch (InvocationTargetException e) {
      outcome = "threw " + describe(e.getCause());
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new IllegalStateException("cannot run " + className + "." + methodName, e);
    }
    return outcome + " after " + EVENTS.get();
  }

  private static String describe(@Nullable Object value) {
    if (value == null) {
      return "null";
    }
    String type = value.getClass().getName();
    if (value instanceof NullPointerException || value instanceof ClassCastException) {
      // The JVM words these from the bytecode.
      return type;
    } else if (value instanceof LinkageError error) {
      // It names its class loader, and each build has its own.
      return type + " " + String.valueOf(error.getMessage()).replaceAll("@\\p{XDigit}+", "");
    } else if (value instanceof Throwable thrown) {
      return type + " " + thrown.getMessage() + " " + Arrays.toString(thrown.getSuppressed());
    } else if (value instanceof Map<?, ?> map) {
      return type
          + map.entrySet().stream().map(e -> e.getKey() + "=" + describe(e.getValue())).toList();
    }
    return type + " " + Arrays.deepToString(new Object[] {value});
  }
}
