package dev.streamfuse.core.javac;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import dev.streamfuse.core.Limits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps the classes of a file clear of the JVM's limit on constants, by a generous estimate. */
public final class ConstantPool {
  /** A name, a descriptor, their pair and the reference. */
  private static final int PER_MEMBER = 4;

  /** What the first loop of a class may add, with its helpers and the JDK methods that it calls. */
  private static final int FIRST_LOOPS = 1000;

  private final Javac javac;
  private final Map<ClassSymbol, Integer> estimates = new HashMap<>();

  public ConstantPool(Javac javac) {
    this.javac = javac;
  }

  /** Makes room for one more generated method, or refuses. */
  public void reserve(ClassSymbol type) {
    Integer known = estimates.get(type);
    int estimate = (known != null ? known : FIRST_LOOPS + estimate(type)) + PER_MEMBER;
    if (estimate > Limits.CLASS_CONSTANTS) {
      estimates.put(type, estimate);
      throw Limits.tooLarge("The class is close to the JVM's limit of 65,535 constants");
    }
    estimates.put(type, estimate);
  }

  private int estimate(ClassSymbol type) {
    JCClassDecl declaration = javac.declaration(type);
    Set<Object> constants = new HashSet<>();
    Set<Object> members = new HashSet<>();
    new TreeScanner() {
      @Override
      public void scan(@Nullable JCTree tree) {
        if (tree == null || tree instanceof JCClassDecl) {
          return;
        }
        Symbol symbol =
            tree instanceof JCNewClass creation ? creation.constructor : TreeInfo.symbolFor(tree);
        if (tree instanceof JCFunctionalExpression
            || (tree instanceof JCBinary && !tree.type.isPrimitive())) {
          members.add(tree);
        } else if (tree.type != null && tree.type.constValue() != null) {
          constants.add(tree.type.constValue());
        } else if (symbol != null) {
          (symbol.owner instanceof ClassSymbol ? members : constants)
              .add(symbol.owner instanceof ClassSymbol ? symbol : symbol.name);
        }
        super.scan(tree);
      }
    }.scan(declaration == null ? Nodes.<JCTree>none() : declaration.defs);
    return 2 * constants.size() + PER_MEMBER * members.size();
  }
}
