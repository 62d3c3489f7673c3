package dev.streamfuse.strategies.effects;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import dev.streamfuse.core.javac.JavacServices;
import java.util.HashMap;
import java.util.Map;
import java.util.StringTokenizer;

/** Looks methods up in {@link JdkMethodList}, by their class, name and parameter types. */
final class JdkMethods {
  enum Kind {
    /** Depends only on its receiver and arguments, and fails only if one is null. */
    TOTAL,
    /** Depends only on its receiver and arguments, and may fail. */
    PARTIAL,
    /** Total, but reads an array or the default locale. */
    READING,
    /** Total for values; of any other argument it calls equals, hashCode or toString. */
    DELEGATING,
    /** Total for values; of any other argument it may call any method. */
    ON_VALUES,
    /** An accessor of a map's entry, whose class may be the map's own. */
    ENTRY,
    /** Calls nothing but its functions and streams, and the Object methods of elements. */
    COMBINATOR,
    /** A combinator that makes a stream without an end, or with one too far to reach. */
    ENDLESS,
    /** Not listed, so it may do anything. */
    UNKNOWN;

    boolean combines() {
      return this == COMBINATOR || this == ENDLESS;
    }
  }

  /** The kinds by binary class name, then by signature, such as {@code substring(int,int)}. */
  static final Map<String, Map<String, Kind>> KNOWN = parse();

  private JdkMethods() {}

  private static Map<String, Map<String, Kind>> parse() {
    Map<String, Map<String, Kind>> classes = new HashMap<>();
    Map<String, Kind> methods = new HashMap<>();
    Kind kind = Kind.UNKNOWN;
    for (StringTokenizer words = new StringTokenizer(JdkMethodList.TEXT); words.hasMoreTokens(); ) {
      String word = words.nextToken();
      if (word.endsWith(")")) {
        methods.put(word, kind);
      } else if (word.startsWith("java.")) {
        methods = new HashMap<>();
        classes.put(word, methods);
      } else {
        kind = Kind.valueOf(word);
      }
    }
    return classes;
  }

  static Kind classify(JavacServices javac, Symbol method) {
    Symbol declared = method.baseSymbol();
    Map<String, Kind> methods = KNOWN.get(declared.owner.flatName().toString());
    return methods == null
        ? Kind.UNKNOWN
        : methods.getOrDefault(signature(javac, declared), Kind.UNKNOWN);
  }

  private static String signature(JavacServices javac, Symbol method) {
    StringBuilder text = new StringBuilder(method.name.toString()).append('(');
    String separator = "";
    for (Type parameter : method.type.getParameterTypes()) {
      text.append(separator).append(simpleName(javac.erase(parameter)));
      separator = ",";
    }
    return text.append(')').toString();
  }

  private static String simpleName(Type type) {
    return type instanceof ArrayType array
        ? simpleName(array.elemtype) + "[]"
        : type.tsym.name.toString();
  }
}
