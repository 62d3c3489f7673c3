package dev.streamfuse.core.javac;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCSwitch;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The enums that a top-level class switches on. The first such switch to run initializes them all,
 * in the order in which javac met them, so to move one may change that order.
 */
final class EnumSwitches {
  private final JavacServices javac;
  private final ClassSymbol topLevel;
  private @Nullable Set<Symbol> enums;

  EnumSwitches(JavacServices javac, ClassSymbol topLevel) {
    this.javac = javac;
    this.topLevel = topLevel;
  }

  /** The enum that the tree switches on, if it is one of several; else null. */
  @Nullable Symbol orderedBy(JCTree tree) {
    Symbol type = enumOf(tree);
    return type != null && all().size() > 1 ? type : null;
  }

  private Set<Symbol> all() {
    if (enums == null) {
      Set<Symbol> found = new HashSet<>();
      Syntax.forEach(
          requireNonNull(javac.declaration(topLevel)),
          tree -> {
            Symbol type = enumOf(tree);
            if (type != null) {
              found.add(type);
            }
          });
      enums = found;
    }
    return enums;
  }

  private @Nullable Symbol enumOf(JCTree tree) {
    JCExpression selector =
        tree instanceof JCSwitch statement
            ? statement.selector
            : tree instanceof JCSwitchExpression expression ? expression.selector : null;
    Symbol type = selector == null ? null : javac.erase(selector.type).tsym;
    return type != null && type.isEnum() ? type : null;
  }
}
