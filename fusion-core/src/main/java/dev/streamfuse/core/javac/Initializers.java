package dev.streamfuse.core.javac;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;

/** Says whether the first use of a class could run code of the user's. */
public final class Initializers {
  private Initializers() {}

  /**
   * Looks at no supertype of a class outside the top-level one, which javac may not have loaded.
   */
  public static boolean mayRun(JavacServices javac, ClassSymbol type) {
    if (Syntax.isJdk(type)) {
      return false;
    }
    JCClassDecl declaration = javac.declaration(type);
    if (declaration == null || hasInitializer(declaration)) {
      return true;
    }
    for (Type supertype : type.getInterfaces().prepend(type.getSuperclass())) {
      if (supertype.tsym instanceof ClassSymbol symbol && mayRun(javac, symbol)) {
        return true;
      }
    }
    return false;
  }

  /** Whether another thread could get hold of an instance while the class is being initialized. */
  public static boolean mayPublishEarly(JavacServices javac, ClassSymbol type) {
    for (Type supertype : type.getInterfaces().prepend(type.getSuperclass())) {
      if (supertype.tsym instanceof ClassSymbol symbol && !Syntax.isJdk(symbol)) {
        return true;
      }
    }
    return (type.flags() & Flags.ENUM) != 0 || mayRun(javac, type);
  }

  private static boolean hasInitializer(JCClassDecl declaration) {
    boolean isEnum = (declaration.sym.flags() & Flags.ENUM) != 0;
    for (JCTree member : declaration.defs) {
      // An enum's initializer also runs its constructors and instance initializers.
      boolean runs =
          member instanceof JCBlock block
              ? block.isStatic() || isEnum
              : member instanceof JCVariableDecl field
                  ? (field.sym.isStatic() || isEnum)
                      && field.init != null
                      && !isPlain(field.init, field)
                  : isEnum
                      && member instanceof JCMethodDecl method
                      && method.sym.isConstructor()
                      && !onlyStores(method);
      if (runs) {
        return true;
      }
    }
    return false;
  }

  private static boolean isPlain(JCExpression init, JCVariableDecl field) {
    if ((field.sym.flags() & Flags.ENUM) != 0 && init instanceof JCNewClass constant) {
      return constant.def == null
          && constant.args.stream().allMatch(a -> a.type.constValue() != null);
    }
    return init.type.constValue() != null;
  }

  private static boolean onlyStores(JCMethodDecl constructor) {
    for (JCStatement statement : constructor.body.stats) {
      boolean stores =
          statement instanceof JCExpressionStatement effect
              && (effect.expr instanceof JCAssign assign
                  ? Syntax.local(assign.rhs) != null
                      && (!(assign.lhs instanceof JCFieldAccess access)
                          || Syntax.isSelf(access.selected))
                      && assign.lhs.type.isPrimitive() == assign.rhs.type.isPrimitive()
                      && TreeInfo.symbol(assign.lhs) instanceof VarSymbol field
                      && !field.isStatic()
                  : effect.expr instanceof JCMethodInvocation call && Syntax.isSuper(call.meth));
      if (!stores) {
        return false;
      }
    }
    return true;
  }
}
