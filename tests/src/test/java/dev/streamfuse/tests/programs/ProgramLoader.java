package dev.streamfuse.tests.programs;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Loads one build of a program afresh, and notes which classes outside the JDK are asked for. */
final class ProgramLoader extends ClassLoader {
  private final Map<String, byte[]> classes;
  private final Set<String> requested = new TreeSet<>();

  ProgramLoader(Map<String, byte[]> classes) {
    super(ProgramLoader.class.getClassLoader());
    this.classes = classes;
    setDefaultAssertionStatus(true);
  }

  /** Verifies a class and reflects on it, running none of its code. Gives what that loaded. */
  static Set<String> link(Map<String, byte[]> classes, String name) {
    ProgramLoader loader = new ProgramLoader(classes);
    Class<?> type = loader.load(name);
    var unusedMethods = type.getDeclaredMethods();
    var unusedFields = type.getDeclaredFields();
    var unusedConstructors = type.getDeclaredConstructors();
    return loader.requested;
  }

  Class<?> load(String name) {
    try {
      return loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name, e);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("java.")) {
      requested.add(name);
    }
    byte[] bytes = classes.get(name);
    if (bytes == null) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
  }
}
