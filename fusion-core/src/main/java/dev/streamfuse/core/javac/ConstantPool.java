package dev.streamfuse.core.javac;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import dev.streamfuse.core.Limits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps the classes of a file clear of the JVM's limit on constants. */
public final class ConstantPool {
  /** A name, its pair with a descriptor, and the reference. */
  private static final int PER_METHOD = 3;

  /** The descriptor, and that of a call site that makes a function of the method, with its pair. */
  private static final int PER_NEW_DESCRIPTOR = 3;

  /** A call site and a method handle. */
  private static final int PER_OWN_FUNCTION = 2;

  /** What the first loops of a class may add, with helpers and the JDK methods that they call. */
  private static final int FIRST_LOOPS = 1200;

  private final JavacServices javac;
  private final Map<ClassSymbol, Integer> estimates = new HashMap<>();
  private final Map<ClassSymbol, Set<String>> descriptors = new HashMap<>();

  ConstantPool(JavacServices javac) {
    this.javac = javac;
  }

  /** Accounts for one rewrite, or refuses it. The lambdas that it inlines give their room back. */
  public void charge(ClassSymbol type, JCTree removed, List<JCTree> added, Rewrites rewrites) {
    int before = estimates.computeIfAbsent(type, this::asWritten);
    int after =
        before
            - constantsOfFunctions(type, removed, rewrites)
                * (ConstantCount.PER_LAMBDA - 1)
                / ConstantCount.PER_LAMBDA;
    Set<String> known = descriptors.computeIfAbsent(type, unused -> new HashSet<>());
    Set<String> fresh = new HashSet<>();
    for (JCTree tree : added) {
      if (tree instanceof JCMethodDecl method) {
        String descriptor = javac.types.erasure(method.sym.type).toString();
        after +=
            PER_METHOD
                + (!known.contains(descriptor) && fresh.add(descriptor) ? PER_NEW_DESCRIPTOR : 0);
      }
      after += constantsOfFunctions(type, tree, rewrites);
    }
    if (Math.max(before, after) > Limits.CLASS_CONSTANTS) {
      throw Limits.tooLarge("The class is close to the JVM's limit of 65,535 constants");
    }
    estimates.put(type, after);
    known.addAll(fresh);
  }

  private int asWritten(ClassSymbol type) {
    JCClassDecl declaration = javac.declaration(type);
    return FIRST_LOOPS + (declaration == null ? 0 : ConstantCount.of(javac, declaration));
  }

  private int constantsOfFunctions(ClassSymbol type, JCTree root, Rewrites rewrites) {
    class Counter extends RewrittenScanner {
      int count;

      Counter() {
        super(rewrites);
      }

      @Override
      public void visitClassDef(JCClassDecl tree) {}

      @Override
      public void visitLambda(JCLambda tree) {
        count += ConstantCount.PER_LAMBDA;
        super.visitLambda(tree);
      }

      @Override
      public void visitReference(JCMemberReference tree) {
        count += Syntax.becomesLambda(javac, type, tree) ? ConstantCount.PER_LAMBDA : 0;
        super.visitReference(tree);
      }

      @Override
      public void visitApply(JCMethodInvocation tree) {
        count += Nodes.functionMadeBy(tree) != null ? PER_OWN_FUNCTION : 0;
        super.visitApply(tree);
      }
    }
    Counter counter = new Counter();
    counter.scan(root);
    return counter.count;
  }
}
