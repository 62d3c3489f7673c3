package dev.streamfuse.plugin.output.brief;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.javac.Rewrites;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the parts of generated code apart. */
public final class Generated {
  private static final Pattern NUMBERED = Pattern.compile(".*\\$(fused)?\\d+");

  private Generated() {}

  /** The declaration of a method that is to be added to its class, else null. */
  public static @Nullable JCMethodDecl method(@Nullable Symbol symbol, Rewrites rewrites) {
    return symbol instanceof MethodSymbol && symbol.owner instanceof ClassSymbol host
        ? rewrites.methodsOf(host).get(symbol.name)
        : null;
  }

  /** The generated method that the tree calls, else null. */
  static @Nullable JCMethodDecl calledBy(JCTree tree, Rewrites rewrites) {
    return tree instanceof JCMethodInvocation call
        ? method(TreeInfo.symbol(call.meth), rewrites)
        : null;
  }

  /** The methods of one pipeline are numbered; a helper for the whole class is not. */
  public static boolean isShared(JCMethodDecl method) {
    return !NUMBERED.matcher(method.name).matches();
  }

  static boolean holdsUserCode(Symbol method) {
    return isSynthetic(method) && method.name.toString().startsWith("lambda$");
  }

  /** Whether the variable is ours, even if it bears the name of a lambda's parameter. */
  static boolean isOwn(VarSymbol variable) {
    return isSynthetic(variable)
        || (isSynthetic(variable.owner)
            && (!holdsUserCode(variable.owner) || (variable.flags() & Flags.PARAMETER) != 0));
  }

  static boolean isSynthetic(Symbol symbol) {
    return (symbol.flags() & Flags.SYNTHETIC) != 0;
  }

  /** The tree without the casts and parentheses around it. */
  static JCTree bare(JCTree tree) {
    JCTree inner = TreeInfo.skipParens(tree);
    return inner instanceof JCTypeCast cast ? bare(cast.expr) : inner;
  }

  /** The receiver, if the tree calls an instance method of that name. */
  static @Nullable JCExpression receiverOf(JCTree tree, String method) {
    return tree instanceof JCMethodInvocation call
            && call.meth instanceof JCFieldAccess access
            && access.name.contentEquals(method)
        ? access.selected
        : null;
  }
}
