package dev.streamfuse.plugin;

import com.sun.source.util.JavacTask;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.List;

/**
 * Exports javac's internal packages to the plugin, so that a build needs no JVM flag.
 *
 * <p>Only javac's own module may export them. The serialization support in jdk.unsupported can call
 * the constructor of Lookup for one of javac's classes, and through that lookup the call of {@code
 * Module.addExports} counts as javac's. {@code -XDaccessInternalAPI} makes this unnecessary.
 */
final class JavacAccess {
  private static final List<String> PACKAGES =
      List.of("api", "code", "comp", "file", "jvm", "main", "parser", "tree", "util");

  private JavacAccess() {}

  /** Says whether the packages can be used now. */
  static boolean ensure() {
    Module javac = JavacTask.class.getModule();
    Module plugin = JavacAccess.class.getModule();
    MethodHandle addExports = null;
    try {
      for (String name : PACKAGES) {
        String qualified = "com.sun.tools.javac." + name;
        if (!javac.isExported(qualified, plugin)) {
          addExports = addExports != null ? addExports : addExportsAsJavac();
          Module unused = (Module) addExports.invokeExact(javac, qualified, plugin);
        }
      }
      return true;
    } catch (Throwable refused) {
      return false;
    }
  }

  private static MethodHandle addExportsAsJavac() throws ReflectiveOperationException {
    Class<?> factoryClass = Class.forName("sun.reflect.ReflectionFactory");
    Object factory = factoryClass.getMethod("getReflectionFactory").invoke(null);
    Constructor<?> constructor =
        (Constructor<?>)
            factoryClass
                .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                .invoke(
                    factory,
                    MethodHandles.Lookup.class,
                    MethodHandles.Lookup.class.getDeclaredConstructor(Class.class));
    MethodHandles.Lookup lookup = (MethodHandles.Lookup) constructor.newInstance(JavacTask.class);
    return lookup.findVirtual(
        Module.class,
        "addExports",
        java.lang.invoke.MethodType.methodType(Module.class, String.class, Module.class));
  }
}
