package dev.streamfuse.core.javac;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMemberReference.ReferenceKind;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Name;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Small questions about attributed trees. */
public final class Syntax {
  private Syntax() {}

  /** The local variable or parameter that a tree names, unless it is a compile-time constant. */
  public static @Nullable VarSymbol local(JCTree tree) {
    return TreeInfo.skipParens(tree) instanceof JCIdent ident
            && ident.sym instanceof VarSymbol variable
            && !(variable.owner instanceof TypeSymbol)
            && variable.getConstValue() == null
        ? variable
        : null;
  }

  public static boolean isEffectivelyFinal(VarSymbol variable) {
    return (variable.flags() & (Flags.FINAL | Flags.EFFECTIVELY_FINAL)) != 0;
  }

  /**
   * Whether a local always has the value of its initializer. One that is declared in a case of a
   * switch may be given another in a later case, and counts as effectively final all the same.
   */
  public static boolean keepsInitialValue(JCVariableDecl variable, JCTree parent) {
    return variable.init != null && isEffectivelyFinal(variable.sym) && !(parent instanceof JCCase);
  }

  /** What an assignment, compound assignment, increment or decrement writes to, else null. */
  public static @Nullable JCExpression assignmentTarget(JCTree tree) {
    if (tree instanceof JCAssign assign) {
      return TreeInfo.skipParens(assign.lhs);
    }
    if (tree instanceof JCAssignOp assign) {
      return TreeInfo.skipParens(assign.lhs);
    }
    return tree instanceof JCUnary unary && unary.getTag().isIncOrDecUnaryOp()
        ? TreeInfo.skipParens(unary.arg)
        : null;
  }

  /** The value of a constant expression of an integral type, else null. */
  public static @Nullable Long integralConstant(JCTree tree) {
    Object value = tree.type.constValue();
    return value instanceof Integer || value instanceof Long ? ((Number) value).longValue() : null;
  }

  /**
   * The erased type that a field or a method's result is declared with, or null for another tree.
   */
  public static @Nullable Type declaredType(JavacServices javac, JCExpression tree) {
    JCExpression bare = TreeInfo.skipParens(tree);
    if (bare instanceof JCAssign assign) {
      return declaredType(javac, assign.lhs);
    }
    Symbol read = TreeInfo.symbol(bare instanceof JCMethodInvocation call ? call.meth : bare);
    if (read == null) {
      return null;
    }
    Type declared = read.baseSymbol().erasure(javac.types);
    return read instanceof MethodSymbol ? declared.getReturnType() : declared;
  }

  public static boolean isNull(JCTree tree) {
    return TreeInfo.isNull(tree);
  }

  /** Whether the tree is a plain {@code this} or {@code super}. */
  public static boolean isSelf(JCTree tree) {
    return TreeInfo.skipParens(tree) instanceof JCIdent ident && isSelf(ident.name);
  }

  public static boolean isSelf(Name name) {
    return name == name.table.names._this || name == name.table.names._super;
  }

  public static boolean isSuper(JCTree tree) {
    Name name = TreeInfo.name(tree);
    return name != null && name == name.table.names._super;
  }

  public static boolean isJdk(Symbol symbol) {
    // The members of arrays and dynamic call sites are in no package.
    Symbol container = symbol;
    while (container != null && container.kind != Kinds.Kind.PCK) {
      container = container.owner;
    }
    return container != null && container.getQualifiedName().toString().startsWith("java.");
  }

  /**
   * Whether the tree names a member with no qualifier to evaluate: by itself, or after its class.
   */
  public static boolean isPlainName(JCTree tree) {
    return tree instanceof JCIdent
        || (tree instanceof JCFieldAccess access
            && TreeInfo.symbol(access.selected) instanceof TypeSymbol);
  }

  /** Whether the symbol is a field, method or constructor. */
  public static boolean isMember(@Nullable Symbol symbol) {
    return (symbol instanceof VarSymbol || symbol instanceof MethodSymbol)
        && symbol.owner instanceof TypeSymbol;
  }

  /** Whether the type is one of the JDK's stream interfaces. The test loads no class. */
  public static boolean isStream(Type type) {
    if (!type.hasTag(TypeTag.CLASS)) {
      return false;
    }
    String name = type.tsym.getQualifiedName().toString();
    return name.startsWith("java.util.stream.") && name.endsWith("Stream");
  }

  /** Whether the call is {@code intValue()} or one of its kin, on a box of the JDK's. */
  public static boolean opensBox(JavacServices javac, JCMethodInvocation call) {
    return call.meth instanceof JCFieldAccess access
        && call.args.isEmpty()
        && call.type.isPrimitive()
        && javac.unboxed(access.selected.type) != null
        && access.name.contentEquals(call.type + "Value");
  }

  /** Whether javac compiles the reference as a lambda, and not as a handle to its method. */
  public static boolean becomesLambda(
      JavacServices javac, ClassSymbol host, JCMemberReference reference) {
    for (Type type : reference.getDescriptorType(javac.types).getParameterTypes()) {
      if (javac.types.skipTypeVars(type, false).isCompound()) {
        return true;
      }
    }
    return reference.kind == ReferenceKind.SUPER
        || reference.kind == ReferenceKind.ARRAY_CTOR
        || reference.kind == ReferenceKind.IMPLICIT_INNER
        || reference.varargsElement != null
        || reference.sym.owner == javac.syms.arrayClass
        || !reference.ownerAccessible
        || ((reference.sym.flags() & Flags.PROTECTED) != 0
            && reference.sym.packge() != host.packge());
  }

  public static String ownerName(Symbol member) {
    return member.owner.getQualifiedName().toString();
  }

  /** Whether the node or any node below it passes the test. */
  public static boolean contains(JCTree root, Predicate<JCTree> test) {
    class Search extends TreeScanner {
      boolean found;

      @Override
      public void scan(@Nullable JCTree tree) {
        if (tree != null && !found) {
          found = test.test(tree);
          super.scan(tree);
        }
      }
    }
    Search search = new Search();
    search.scan(root);
    return search.found;
  }

  /** Visits the node and every node below it. */
  public static void forEach(JCTree root, Consumer<JCTree> visitor) {
    new TreeScanner() {
      @Override
      public void scan(@Nullable JCTree tree) {
        if (tree != null) {
          visitor.accept(tree);
          super.scan(tree);
        }
      }
    }.scan(root);
  }

  /** Whether the parent uses its child as a primitive, so that a box there would be opened. */
  public static boolean unboxes(JCTree parent, JCTree child) {
    if (parent instanceof JCBinary binary) {
      List<Type> operands = binary.operator.type.getParameterTypes();
      return operands.get(0).isPrimitive() && operands.get(1).isPrimitive();
    }
    if (parent instanceof JCUnary unary) {
      return assignmentTarget(unary) == null && unary.type.isPrimitive();
    }
    if (parent instanceof JCMethodInvocation call) {
      int index = call.args.indexOf(child);
      return index >= 0
          && call.varargsElement == null
          && TreeInfo.symbol(call.meth) instanceof MethodSymbol method
          && !method.isVarArgs()
          && call.meth.type.getParameterTypes().get(index).isPrimitive();
    }
    if (parent instanceof JCArrayAccess access) {
      return access.index == child;
    }
    return (parent instanceof JCTypeCast
            || parent instanceof JCConditional
            || parent instanceof JCVariableDecl
            || parent instanceof JCAssign
            || parent instanceof JCAssignOp)
        && parent.type.isPrimitive();
  }
}
