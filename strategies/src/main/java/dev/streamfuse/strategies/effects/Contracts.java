package dev.streamfuse.strategies.effects;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.javac.JavacServices;
import java.util.List;

/** The methods that are pure because a contract, an annotation or the user's setting says so. */
final class Contracts {
  private final JavacServices javac;
  private final List<MethodPattern> declaredPure;

  Contracts(JavacServices javac, List<MethodPattern> declaredPure) {
    this.javac = javac;
    this.declaredPure = declaredPure;
  }

  boolean isDeclaredPure(Symbol method) {
    for (MethodPattern pattern : declaredPure) {
      if (pattern.matches(method)) {
        return true;
      }
    }
    return isAnnotatedPure(method);
  }

  boolean isObjectMethod(Symbol method) {
    List<Type> parameters = method.type.getParameterTypes();
    return !method.isStatic()
        && switch (method.name.toString()) {
          case "hashCode", "toString" -> parameters.isEmpty();
          case "equals" ->
              parameters.size() == 1 && javac.same(parameters.get(0), javac.syms.objectType);
          case "compareTo" -> parameters.size() == 1 && comparesTo(method.owner, parameters.get(0));
          default -> false;
        };
  }

  /** javac has loaded the supertypes of the class, to find the method. */
  private boolean comparesTo(Symbol type, Type other) {
    Type comparable = javac.types.asSuper(type.type, javac.syms.comparableType.tsym);
    if (comparable == null) {
      return false;
    }
    List<Type> arguments = comparable.getTypeArguments();
    return javac.same(other, arguments.isEmpty() ? javac.syms.objectType : arguments.get(0));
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

  private boolean isAnnotatedPure(Symbol method) {
    for (Attribute.Compound annotation : method.getRawAttributes()) {
      // An annotation that class files lose would make the output depend on what is recompiled.
      if (saysPure(annotation)
          && (javac.declaration(method.owner) != null || isInClassFiles(annotation))) {
        return true;
      }
    }
    return false;
  }

  /** javac loads the class of each annotation in a source, so any other is from a class file. */
  private boolean isInClassFiles(Attribute.Compound annotation) {
    return !annotation.type.tsym.isCompleted()
        || javac.types.getRetention(annotation) != Attribute.RetentionPolicy.SOURCE;
  }

  private boolean saysPure(Attribute.Compound annotation) {
    String name = annotation.type.tsym.name.toString();
    // Until its class is loaded, a nested annotation goes by its binary name.
    return switch (name.substring(name.lastIndexOf('$') + 1)) {
      case "Pure", "SideEffectFree" -> true;
      case "Contract" ->
          annotation.member(javac.names.fromString("pure")) instanceof Attribute.Constant pure
              && Boolean.TRUE.equals(pure.getValue());
      default -> false;
    };
  }
}
