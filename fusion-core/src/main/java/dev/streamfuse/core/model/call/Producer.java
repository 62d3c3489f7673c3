package dev.streamfuse.core.model.call;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBindingPattern;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import dev.streamfuse.core.javac.Syntax;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A private method that does nothing but return a pipeline. */
public record Producer(JCMethodDecl method, JCExpression result) {
  /** The packages of annotations that only a null checker or a linter reads. */
  private static final List<String> CHECKERS =
      List.of(
          "org.jspecify.annotations.",
          "org.checkerframework.",
          "org.eclipse.jdt.annotation.",
          "org.jetbrains.annotations.",
          "org.springframework.lang.",
          "androidx.annotation.",
          "com.google.errorprone.annotations.");

  /** Annotations of that kind in packages that also hold others. */
  private static final Set<String> CHECKED =
      Set.of(
          "java.lang.Deprecated",
          "javax.annotation.Nonnull",
          "javax.annotation.Nullable",
          "javax.annotation.CheckForNull",
          "jakarta.annotation.Nonnull",
          "jakarta.annotation.Nullable",
          "edu.umd.cs.findbugs.annotations.NonNull",
          "edu.umd.cs.findbugs.annotations.Nullable",
          "edu.umd.cs.findbugs.annotations.CheckForNull");

  /** Null unless the method is sure to be the one that runs: tests mock all but private ones. */
  public static @Nullable Producer of(JCMethodDecl method) {
    long flags = method.sym.flags() & (Flags.PRIVATE | Flags.SYNCHRONIZED | Flags.VARARGS);
    if (flags != Flags.PRIVATE
        || method.body == null
        || !Syntax.isStream(method.sym.getReturnType())
        || !(method.body.stats.head instanceof JCReturn exit)
        || Syntax.contains(exit, tree -> refersTo(tree, method.sym))
        || declaresVariables(exit.expr)
        || mayBeWoven(method.sym)) {
      return null;
    }
    for (JCVariableDecl parameter : method.params) {
      if (mayBeWoven(parameter.sym)) {
        return null;
      }
    }
    return new Producer(method, exit.expr);
  }

  /** Whether an annotation may make some tool add code to the method, as an aspect does. */
  private static boolean mayBeWoven(Symbol declared) {
    List<Attribute.Compound> annotations = new ArrayList<>(declared.getRawAttributes());
    annotations.addAll(declared.getRawTypeAttributes());
    for (Attribute.Compound annotation : annotations) {
      if (!isOnlyChecked(annotation.type.tsym)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOnlyChecked(Symbol annotation) {
    String name = annotation.getQualifiedName().toString();
    for (String checker : CHECKERS) {
      if (name.startsWith(checker)) {
        return true;
      }
    }
    for (Attribute.Compound meta : annotation.getAnnotationMirrors()) {
      if (meta.type.tsym.getQualifiedName().contentEquals(Retention.class.getName())
          && meta.values.head.snd instanceof Attribute.Enum policy
          && policy.value.name.contentEquals(RetentionPolicy.SOURCE.name())) {
        return true;
      }
    }
    return CHECKED.contains(name);
  }

  /** Whether the expression has statements or patterns outside its lambdas. */
  private static boolean declaresVariables(JCExpression result) {
    class Search extends TreeScanner {
      boolean found;

      @Override
      public void scan(@Nullable JCTree tree) {
        found |= tree instanceof JCSwitchExpression || tree instanceof JCBindingPattern;
        if (!(tree instanceof JCLambda)) {
          super.scan(tree);
        }
      }
    }
    Search search = new Search();
    search.scan(result);
    return search.found;
  }

  private static boolean refersTo(JCTree tree, Symbol method) {
    Symbol named =
        tree instanceof JCMemberReference reference ? reference.sym : TreeInfo.symbol(tree);
    return named != null && named.baseSymbol() == method;
  }
}
