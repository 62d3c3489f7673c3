package dev.streamfuse.tests.random;

import java.util.ArrayList;
import java.util.List;

/**
 * The private members that a method body needs. They follow the body's text after a marker, and
 * their names have a placeholder that {@link #method} makes unique in the class.
 */
final class Members {
  /** Stands for the name of the class that has the members. */
  static final String CLASS = "OWN_CLASS";

  private static final String MARKER = " /* members */ ";
  private static final String OWNER = "_OWNER";

  private final List<String> declarations = new ArrayList<>();

  /** The rest is what follows the name in the declaration. Gives the name. */
  String declare(String type, String rest) {
    String name = "member" + declarations.size() + OWNER;
    declarations.add("private static " + type + " " + name + rest);
    return name;
  }

  String after(String statements) {
    return statements + MARKER + String.join(" ", declarations);
  }

  /** A method with the body, and then its members, on one line. */
  static String method(String className, String name, String body) {
    return "static Object "
        + name
        + "() { "
        + body.replace(MARKER, " } ").replace(OWNER, "_" + name).replace(CLASS, className);
  }
}
