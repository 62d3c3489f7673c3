package dev.streamfuse.plugin;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree.JCLabeledStatement;
import dev.streamfuse.Strategy;
import dev.streamfuse.plugin.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Reads {@code @Optimize}, the {@code optimize} labels and {@code @SuppressWarnings}. */
final class Annotations {
  static final String OPTIMIZE = "dev.streamfuse.Optimize";
  private static final String LABEL = "optimize";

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
}
