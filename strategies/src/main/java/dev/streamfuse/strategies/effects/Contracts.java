package dev.streamfuse.strategies.effects;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.javac.JavacServices;
import java.util.List;

/** The methods that are pure because a contract or an annotation says so. */
final class Contracts {
  private Contracts() {}

  static boolean isObjectMethod(JavacServices javac, Symbol method) {
    List<Type> parameters = method.type.getParameterTypes();
    return !method.isStatic()
        && switch (method.name.toString()) {
          case "hashCode", "toString" -> parameters.isEmpty();
          case "equals" ->
              parameters.size() == 1 && javac.same(parameters.get(0), javac.syms.objectType);
          case "compareTo" ->
              parameters.size() == 1 && javac.is(method.owner.type, Comparable.class);
          default -> false;
        };
  }

  static boolean isRecordAccessor(Symbol method) {
    if (method.owner instanceof ClassSymbol owner && method.type.getParameterTypes().isEmpty()) {
      for (Symbol component : owner.getRecordComponents()) {
        if (component.name == method.name) {
          return true;
        }
      }
    }
    return false;
  }

  static boolean isAnnotatedPure(JavacServices javac, Symbol method) {
    for (Attribute.Compound annotation : method.getRawAttributes()) {
      // An annotation that class files lose would make the output depend on what is recompiled.
      boolean alwaysVisible =
          javac.declaration(method.owner) != null
              || javac.types.getRetention(annotation) != Attribute.RetentionPolicy.SOURCE;
      if (alwaysVisible && saysPure(javac, annotation)) {
        return true;
      }
    }
    return false;
  }

  private static boolean saysPure(JavacServices javac, Attribute.Compound annotation) {
    return switch (annotation.type.tsym.name.toString()) {
      case "Pure", "SideEffectFree" -> true;
      case "Contract" ->
          annotation.member(javac.names.fromString("pure")) instanceof Attribute.Constant pure
              && Boolean.TRUE.equals(pure.getValue());
      default -> false;
    };
  }
}
