// holds: safer safe aggressive
// javac drops what follows a return that a constant makes certain, so the classes that it names may be absent.

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.Callable;

public class DeadCodeAfterEarlyReturnCase {
  static final boolean AUDIT = false;

  public static class Jobs {
    public static String submit(PluginJob job) { return "job"; }
  }

  public static class User implements Callable<Object> {
    @Override
    public Object call() {
      if (!AUDIT) return "off";
      return Optional.of("a").map(word -> word + 1).orElse(Jobs.submit(new PluginAudit()));
    }
  }

  public static class PluginJob {}

  public static class PluginAudit extends PluginJob {}

  /** Defines the classes of this case again, but for the plug-in's. */
  static class NoPlugin extends ClassLoader {
    NoPlugin() { super(null); }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      try (InputStream file = DeadCodeAfterEarlyReturnCase.class.getResourceAsStream(name + ".class")) {
        if (file == null || name.contains("$Plugin")) throw new ClassNotFoundException(name);
        byte[] code = file.readAllBytes();
        return defineClass(name, code, 0, code.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }

  static Object withoutPlugin(String user) throws Exception {
    return ((Callable<?>) new NoPlugin().loadClass("DeadCodeAfterEarlyReturnCase$" + user).getConstructor().newInstance()).call();
  }

  public static void main(String[] args) {
    Trace.run("early return", () -> withoutPlugin("User"));
  }
}
