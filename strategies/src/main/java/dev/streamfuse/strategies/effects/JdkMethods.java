package dev.streamfuse.strategies.effects;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.call.Api;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Syntax;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What we know of the JDK's methods. A method that is not listed may do anything. */
final class JdkMethods {
  enum Kind {
    /** Depends only on its receiver and arguments, and fails only if one is null. */
    TOTAL,
    /** Depends only on its receiver and arguments, and may fail. */
    PARTIAL,
    /** Reads a Map.Entry, as an accessor reads a record. */
    ENTRY_ACCESSOR,
    /** Reads a collection without changing it, through a method that may be overridden. */
    QUERY,
    /** Calls nothing but its function arguments and the Object methods of elements. */
    COMBINATOR,
    UNKNOWN
  }

  /** Immutable classes, and classes of static functions over them. */
  private static final Set<String> VALUE_CLASSES =
      words(
          "java.lang.String java.lang.Boolean java.lang.Character java.lang.Byte java.lang.Short"
              + " java.lang.Integer java.lang.Long java.lang.Float java.lang.Double java.lang.Math"
              + " java.lang.StrictMath java.math.BigInteger java.math.BigDecimal java.util.UUID"
              + " java.time.Duration java.time.Instant java.time.LocalDate java.time.LocalTime"
              + " java.time.LocalDateTime java.time.Year java.time.YearMonth");

  /** The methods of those classes that read or write something else after all. */
  private static final Set<String> IMPURE =
      words(
          "random randomUUID now getChars getBytes toChars getInteger getLong getBoolean transform"
              + " probablePrime query adjustInto addTo subtractFrom");

  private static final Set<String> TOTAL =
      words(
          "length isEmpty isBlank startsWith endsWith contains equals equalsIgnoreCase hashCode"
              + " compareTo compareToIgnoreCase compare toUpperCase toLowerCase trim strip concat"
              + " lastIndexOf intValue longValue doubleValue floatValue booleanValue charValue"
              + " min max sum abs sqrt floor ceil signum bitCount isNaN isInfinite isFinite"
              + " isDigit isLetter isLetterOrDigit isWhitespace isUpperCase isLowerCase");

  private static final Set<String> QUERIES =
      words(
          "size isEmpty contains containsKey containsValue indexOf keySet values entrySet stream");

  private JdkMethods() {}

  private static Set<String> words(String text) {
    return new HashSet<>(Arrays.asList(text.split(" ", -1)));
  }

  static boolean isValue(JavacServices javac, Type type) {
    TypeSymbol symbol = javac.erase(type).tsym;
    return type.isPrimitive() || VALUE_CLASSES.contains(symbol.getQualifiedName().toString());
  }

  static Kind classify(JavacServices javac, Symbol method) {
    String owner = Syntax.ownerName(method);
    String name = method.name.toString();
    if (VALUE_CLASSES.contains(owner)) {
      if (IMPURE.contains(name)) {
        return Kind.UNKNOWN;
      }
      return TOTAL.contains(name) && owner.startsWith("java.lang.") ? Kind.TOTAL : Kind.PARTIAL;
    }
    if (Api.declaring(method) != Api.OTHER && Api.declaring(method) != Api.ARRAYS) {
      return Api.declaring(method) == Api.STREAM_SUPPORT || name.equals("compare")
          ? Kind.UNKNOWN
          : Kind.COMBINATOR;
    }
    return switch (owner + "." + name) {
      case "java.lang.Object.getClass",
          "java.lang.Enum.name",
          "java.lang.Enum.ordinal",
          "java.lang.Class.isInstance",
          "java.lang.Class.getName",
          "java.util.Objects.isNull",
          "java.util.Objects.nonNull",
          "java.util.Map.entry" ->
          Kind.TOTAL;
      case "java.lang.Class.cast", "java.util.List.of" -> Kind.PARTIAL;
      case "java.util.Map.Entry.getKey",
          "java.util.Map.Entry.getValue",
          "java.util.AbstractMap.SimpleEntry.getKey",
          "java.util.AbstractMap.SimpleEntry.getValue",
          "java.util.AbstractMap.SimpleImmutableEntry.getKey",
          "java.util.AbstractMap.SimpleImmutableEntry.getValue" ->
          Kind.ENTRY_ACCESSOR;
      case "java.util.Arrays.stream",
          "java.util.Objects.equals",
          "java.util.Objects.hashCode",
          "java.util.Objects.hash",
          "java.util.Objects.toString",
          "java.util.Map.Entry.comparingByKey",
          "java.util.Map.Entry.comparingByValue",
          "java.util.Collections.reverseOrder",
          "java.util.function.Function.identity",
          "java.util.function.UnaryOperator.identity",
          "java.util.function.Predicate.not" ->
          Kind.COMBINATOR;
      default -> isQuery(javac, method, name) ? Kind.QUERY : Kind.UNKNOWN;
    };
  }

  /** {@code Map.get} is left out: it changes a map that keeps its entries in access order. */
  private static boolean isQuery(JavacServices javac, Symbol method, String name) {
    Type owner = method.owner.type;
    if (method.isConstructor()) {
      return false;
    }
    return (QUERIES.contains(name)
            && (javac.is(owner, Collection.class) || javac.is(owner, Map.class)))
        || (name.equals("get") && javac.is(owner, List.class));
  }

  /** Whether a constructor only makes an empty container, or a pair of its arguments. */
  static boolean isPlainConstructor(JavacServices javac, Symbol constructor) {
    Type type = constructor.owner.type;
    int parameters = constructor.type.getParameterTypes().size();
    return javac.is(type, Map.Entry.class)
        ? parameters == 2
        : parameters == 0
            && (javac.is(type, Collection.class)
                || javac.is(type, Map.class)
                || javac.is(type, StringBuilder.class)
                || type.tsym == javac.syms.objectType.tsym
                || type.tsym.name.contentEquals("Record"));
  }
}
