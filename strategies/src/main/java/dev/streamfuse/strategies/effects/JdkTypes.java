package dev.streamfuse.strategies.effects;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.javac.JavacServices;

/**
 * What we know of the JDK's types. They are told by name, since a question about supertypes or
 * flags would make javac load classes that the build may not have.
 */
final class JdkTypes {
  private JdkTypes() {}

  private static String name(JavacServices javac, Type type) {
    return javac.erase(type).tsym.getQualifiedName().toString();
  }

  static boolean isBox(JavacServices javac, Type type) {
    return switch (name(javac, type)) {
      case "java.lang.Boolean",
          "java.lang.Character",
          "java.lang.Byte",
          "java.lang.Short",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Float",
          "java.lang.Double" ->
          true;
      default -> false;
    };
  }

  /** Whether the type is primitive, or a final and immutable class with a total order. */
  static boolean isValue(JavacServices javac, Type type) {
    return type.isPrimitive()
        || isBox(javac, type)
        || switch (name(javac, type)) {
          case "java.lang.String",
              "java.util.UUID",
              "java.time.Duration",
              "java.time.Instant",
              "java.time.LocalDate",
              "java.time.LocalTime",
              "java.time.LocalDateTime",
              "java.time.Year",
              "java.time.YearMonth" ->
              true;
          default -> false;
        };
  }

  /** These would be values if they could not be extended. */
  static boolean isBigNumber(JavacServices javac, Type type) {
    String name = name(javac, type);
    return name.equals("java.math.BigDecimal") || name.equals("java.math.BigInteger");
  }

  /** Whether a type in the signature of a combinator is a function, collector or stream. */
  static boolean isBehaviour(JavacServices javac, Type type) {
    String name = name(javac, type);
    return name.startsWith("java.util.function.")
        || name.startsWith("java.util.stream.")
        || name.equals("java.util.Comparator");
  }

  /** Whether the class's static fields never change, and its initializer runs no user code. */
  static boolean hasPlainConstants(JavacServices javac, Symbol type) {
    return isValue(javac, type.type)
        || isBigNumber(javac, type.type)
        || switch (name(javac, type.type)) {
          case "java.math.RoundingMode",
              "java.time.DayOfWeek",
              "java.time.Month",
              "java.util.Locale" ->
              true;
          default -> false;
        };
  }
}
