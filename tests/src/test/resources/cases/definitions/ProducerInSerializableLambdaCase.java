// holds: safer safe aggressive
// A serializable lambda that calls a private instance method has its object in its serialized form, also beside a constant condition.

import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.util.function.Supplier;
import java.util.stream.Stream;

public class ProducerInSerializableLambdaCase {
  static final boolean DEBUG = false;

  static class Widget implements Serializable {
    private Stream<String> events() { return Stream.of("open", "close"); }

    Supplier<Object> task() {
      return (Supplier<Object> & Serializable) () -> {
        if (DEBUG) System.out.println("running");
        return events().toList();
      };
    }
  }

  static int captured(Object lambda) throws Exception {
    Method replace = lambda.getClass().getDeclaredMethod("writeReplace");
    replace.setAccessible(true);
    return ((SerializedLambda) replace.invoke(lambda)).getCapturedArgCount();
  }

  public static void main(String[] args) {
    Trace.run("captured", () -> captured(new Widget().task()));
  }
}
