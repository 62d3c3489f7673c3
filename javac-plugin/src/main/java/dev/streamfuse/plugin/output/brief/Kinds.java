package dev.streamfuse.plugin.output.brief;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.stages.collection.CollectionKind;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the numbers and hashes that stand for classes of collection in generated code. */
public final class Kinds {
  private Kinds() {}

  /** Whether the method is a helper that gives the kind of a class. */
  public static boolean isLookUp(JCMethodDecl method) {
    return Generated.isSynthetic(method.sym)
        && Generated.isShared(method)
        && method.sym.getReturnType().hasTag(TypeTag.INT)
        && method.name.toString().toLowerCase(Locale.ROOT).contains("kind");
  }

  /** Whether the tree's value is the number of a kind. */
  public static boolean isKind(JCTree tree, Rewrites rewrites) {
    JCMethodDecl called = Generated.calledBy(tree, rewrites);
    return called != null && isLookUp(called);
  }

  /** Whether the tree's value is the hash of the name of a class. */
  public static boolean isHash(JCTree tree) {
    return isHash(Syntax.local(tree));
  }

  static boolean isHash(@Nullable VarSymbol variable) {
    return variable != null
        && Generated.isSynthetic(variable)
        && variable.type.hasTag(TypeTag.INT)
        && variable.name.contentEquals("hash");
  }

  public static @Nullable String nameOf(int number) {
    for (CollectionKind kind : CollectionKind.values()) {
      if (kind.number() == number) {
        return kind.name();
      }
    }
    return null;
  }

  public static @Nullable String classWithHash(int hash) {
    return Stream.of(CollectionKind.values())
        .flatMap(kind -> kind.classNames().stream())
        .filter(name -> name.hashCode() == hash)
        .findFirst()
        .orElse(null);
  }
}
