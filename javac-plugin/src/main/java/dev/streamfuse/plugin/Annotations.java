package dev.streamfuse.plugin;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree.JCLabeledStatement;
import dev.streamfuse.Strategy;
import dev.streamfuse.plugin.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads {@code @Optimize}, the {@code optimize} labels and {@code @SuppressWarnings}. */
final class Annotations {
  static final String OPTIMIZE = "dev.streamfuse.Optimize";
  private static final String LABEL = "optimize";

  /** Those of SpotBugs, forbidden-apis and Animal Sniffer, which accept them from any package. */
  private static final Set<String> SUPPRESSIONS =
      Set.of("SuppressFBWarnings", "SuppressForbidden", "IgnoreJRERequirement");

  private Annotations() {}

  /** The strategy that an annotation on the symbol asks for, or null if there is none. */
  static @Nullable Strategy requestedBy(Symbol symbol, Strategy buildStrategy) {
    for (Attribute.Compound annotation : symbol.getRawAttributes()) {
      if (annotation.type.tsym.getQualifiedName().contentEquals(OPTIMIZE)) {
        return !annotation.values.isEmpty()
                && annotation.values.head.snd instanceof Attribute.Enum choice
            ? Strategy.valueOf(choice.value.name.toString())
            : buildStrategy;
      }
    }
    return null;
  }

  static @Nullable Strategy requestedBy(JCLabeledStatement statement, Strategy buildStrategy) {
    String label = statement.label.toString();
    for (Strategy strategy : Strategy.values()) {
      if (label.equals(LABEL + "_" + Settings.spelling(strategy))) {
        return strategy;
      }
    }
    return label.equals(LABEL) ? buildStrategy : null;
  }

  static boolean suppressesUs(Symbol symbol) {
    for (Attribute.Compound annotation : symbol.getRawAttributes()) {
      if (annotation.type.tsym.getQualifiedName().contentEquals("java.lang.SuppressWarnings")
          && !annotation.values.isEmpty()
          && annotation.values.head.snd instanceof Attribute.Array keys) {
        for (Attribute key : keys.values) {
          if ("streamfuse".equals(key.getValue())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /**
   * The simple name of an analyser's suppression on the symbol or on a parameter of it, or null.
   */
  static @Nullable String suppression(Symbol symbol) {
    List<Symbol> annotated = new ArrayList<>(List.of(symbol));
    if (symbol instanceof MethodSymbol method) {
      annotated.addAll(method.params());
    }
    for (Symbol declared : annotated) {
      for (Attribute.Compound annotation : declared.getRawAttributes()) {
        String name = annotation.type.tsym.name.toString();
        if (SUPPRESSIONS.contains(name)) {
          return name;
        }
      }
    }
    return null;
  }
}
