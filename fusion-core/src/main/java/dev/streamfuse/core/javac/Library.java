package dev.streamfuse.core.javac;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.OperatorSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Finds the JDK classes and methods that generated code calls. One for each compilation. */
final class Library {
  private final Symtab syms;
  private final Types types;
  private final Names names;
  private final Map<Class<?>, Type> classes = new HashMap<>();
  private final Map<List<Object>, MethodSymbol> members = new HashMap<>();
  private final JavaFileManager files;
  private final Map<String, Boolean> onClassPath = new HashMap<>();
  private final Set<Name> corePackages = new HashSet<>();

  /** The operators found so far, by their tag and the kinds of their operands. */
  final Map<List<Object>, OperatorSymbol> operators = new HashMap<>();

  private Library(Context context) {
    syms = Symtab.instance(context);
    types = Types.instance(context);
    names = Names.instance(context);
    for (String name :
        List.of("java.lang", "java.util", "java.util.function", "java.util.stream")) {
      corePackages.add(names.fromString(name));
    }
    files = context.get(JavaFileManager.class);
    context.put(Library.class, this);
  }

  static Library instance(Context context) {
    Library known = context.get(Library.class);
    return known != null ? known : new Library(context);
  }

  /** Looks for the file alone, so that javac loads nothing. */
  boolean isOnClassPath(String className) {
    Boolean found = onClassPath.get(className);
    if (found == null) {
      try {
        found =
            files.getJavaFileForInput(
                    StandardLocation.CLASS_PATH, className, JavaFileObject.Kind.CLASS)
                != null;
      } catch (IOException unreadable) {
        found = false;
      }
      onClassPath.put(className, found);
    }
    return found;
  }

  boolean isInCorePackage(TypeSymbol type) {
    return corePackages.contains(type.packge().fullname);
  }

  Type type(Class<?> jdkClass) {
    if (jdkClass.isArray()) {
      return types.makeArrayType(type(jdkClass.getComponentType()));
    }
    if (jdkClass.isPrimitive()) {
      return jdkClass == long.class
          ? syms.longType
          : jdkClass == int.class ? syms.intType : syms.booleanType;
    }
    Type type = classes.get(jdkClass);
    if (type == null) {
      ClassSymbol symbol = syms.enterClass(syms.java_base, names.fromString(jdkClass.getName()));
      symbol.complete();
      type = symbol.erasure(types);
      classes.put(jdkClass, type);
    }
    return type;
  }

  /** The most specific public method or constructor that takes the arguments without boxing. */
  MethodSymbol member(Type owner, String name, List<Type> arguments) {
    // Erased types are mostly unique objects, and one that is not only misses the cache.
    List<Object> key = new ArrayList<>(arguments);
    key.add(owner);
    key.add(name);
    MethodSymbol method = members.get(key);
    if (method == null) {
      method = resolve(owner, names.fromString(name), arguments);
      members.put(key, method);
    }
    return method;
  }

  private MethodSymbol resolve(Type owner, Name name, List<Type> arguments) {
    MethodSymbol best = null;
    for (Type type : name == names.init ? List.of(owner) : types.closure(owner)) {
      for (Symbol symbol : type.tsym.members().getSymbolsByName(name)) {
        if (symbol instanceof MethodSymbol method
            && (method.flags() & (Flags.PUBLIC | Flags.SYNTHETIC)) == Flags.PUBLIC
            && accepts(method, arguments)
            && (best == null || !accepts(method, best.erasure(types).getParameterTypes()))) {
          best = method;
        }
      }
    }
    if (best == null) {
      throw new IllegalStateException("no method " + owner + "." + name + arguments);
    }
    return best;
  }

  private boolean accepts(MethodSymbol method, List<Type> arguments) {
    List<Type> parameters = method.erasure(types).getParameterTypes();
    if (parameters.size() != arguments.size()) {
      return false;
    }
    for (int i = 0; i < parameters.size(); i++) {
      if (!types.isSubtype(arguments.get(i), parameters.get(i))) {
        return false;
      }
    }
    return true;
  }
}
