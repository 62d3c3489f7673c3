package dev.streamfuse.plugin;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import dev.streamfuse.Strategy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the declarations and statements around a tree mean for a pipeline in it.
 *
 * @param requested the strategy of the nearest {@code @Optimize} or label, if there is one
 * @param methods the names of all methods around the tree; a constructor goes by two
 * @param member the name that a method generated here takes after
 * @param quiet whether {@code @SuppressWarnings("streamfuse")} is in force
 */
record Scope(
    @Nullable Strategy requested,
    @Nullable ClassSymbol enclosingClass,
    List<String> methods,
    String member,
    boolean isStrict,
    boolean thisIsOffLimits,
    boolean insideTry,
    boolean quiet) {

  static Scope ofPackage(@Nullable Strategy requested) {
    return new Scope(requested, null, List.of(), "static", false, false, false, false);
  }

  Scope requesting(@Nullable Strategy strategy) {
    return strategy == null
        ? this
        : new Scope(
            strategy, enclosingClass, methods, member, isStrict, thisIsOffLimits, insideTry, quiet);
  }

  /** The scope inside a class, method or variable. */
  Scope inside(Symbol declared, Strategy buildStrategy) {
    ClassSymbol type = declared instanceof ClassSymbol symbol ? symbol : enclosingClass;
    List<String> names = new ArrayList<>(methods);
    String name = member;
    if (declared instanceof MethodSymbol) {
      names.add(declared.name.toString());
      name = declared.isConstructor() ? "new" : declared.name.toString();
      if (declared.isConstructor()) {
        names.add(declared.owner.name.toString());
      }
    } else if (declared instanceof VarSymbol && declared.owner instanceof ClassSymbol) {
      name = initializerName(declared.isStatic());
    }
    boolean isLocal = declared instanceof VarSymbol && !(declared.owner instanceof ClassSymbol);
    return new Scope(
            requested,
            type,
            names,
            name,
            isStrict || (declared.flags() & Flags.STRICTFP) != 0,
            isLocal && thisIsOffLimits,
            isLocal && insideTry,
            quiet || Annotations.suppressesUs(declared))
        .requesting(Annotations.requestedBy(declared, buildStrategy));
  }

  Scope inInitializer(boolean isStatic) {
    return new Scope(
        requested,
        enclosingClass,
        methods,
        initializerName(isStatic),
        isStrict,
        false,
        false,
        quiet);
  }

  Scope withoutThis() {
    return new Scope(requested, enclosingClass, methods, member, isStrict, true, insideTry, quiet);
  }

  Scope inTry() {
    return new Scope(
        requested, enclosingClass, methods, member, isStrict, thisIsOffLimits, true, quiet);
  }

  private static String initializerName(boolean isStatic) {
    return isStatic ? "static" : "new";
  }
}
