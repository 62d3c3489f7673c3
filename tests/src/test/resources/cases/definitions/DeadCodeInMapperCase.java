// holds: safer safe aggressive
// javac drops what a false constant guards in a flatMap's lambda, so the classes that it names may be absent.

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

public class DeadCodeInMapperCase {
  static final boolean AUDIT = false;

  public static class Jobs {
    public static String submit(PluginJob job) { return "job"; }
  }

  public static class Statement implements Callable<Object> {
    @Override
    public Object call() {
      return Stream.of("a")
          .flatMap(word -> {
            if (AUDIT) Jobs.submit(new PluginAudit());
            return Stream.of(word, word);
          })
          .toList();
    }
  }

  public static class Branch implements Callable<Object> {
    @Override
    public Object call() {
      return Stream.of("a").flatMap(word -> AUDIT ? Stream.of(Jobs.submit(new PluginAudit())) : Stream.of(word)).toList();
    }
  }

  public static class PluginJob {}

  public static class PluginAudit extends PluginJob {}

  /** Defines the classes of this case again, but for the plug-in's. */
  static class NoPlugin extends ClassLoader {
    NoPlugin() { super(null); }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      try (InputStream file = DeadCodeInMapperCase.class.getResourceAsStream(name + ".class")) {
        if (file == null || name.contains("$Plugin")) throw new ClassNotFoundException(name);
        byte[] code = file.readAllBytes();
        return defineClass(name, code, 0, code.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  static Object withoutPlugin(String user) throws Exception {
    return ((Callable<?>) new NoPlugin().loadClass("DeadCodeInMapperCase$" + user).getConstructor().newInstance()).call();
  }

  public static void main(String[] args) {
    Trace.run("statement", () -> withoutPlugin("Statement"));
    Trace.run("branch", () -> withoutPlugin("Branch"));
  }
}
