package dev.streamfuse.core.javac;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCOperatorExpression;
import com.sun.tools.javac.tree.JCTree.JCParens;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Estimates, generously, how many constants the class file of a class has. */
final class ConstantCount extends TreeScanner {
  /** Five that no two lambdas share, and one for the descriptors that most of them do. */
  static final int PER_LAMBDA = 6;

  /** A call site, its method handle, and their types. */
  private static final int PER_METHOD_REFERENCE = 8;

  /** A call site, its type, and the recipe. */
  private static final int PER_CONCATENATION = 5;

  /** A class this small is far from the limit, so it is not worth counting. */
  private static final int FEW_NODES = 5000;

  private static final int MOST_PER_NODE = 8;

  private final Set<Object> counted = new HashSet<>();
  private int count;

  private final JavacServices javac;
  private final ClassSymbol host;

  private ConstantCount(JavacServices javac, ClassSymbol host) {
    this.javac = javac;
    this.host = host;
  }

  static int of(JavacServices javac, JCClassDecl type) {
    class NodeCounter extends TreeScanner {
      int count;

      @Override
      public void scan(@Nullable JCTree tree) {
        if (tree != null && count < FEW_NODES) {
          count++;
          tree.accept(this);
        }
      }
    }
    NodeCounter nodes = new NodeCounter();
    nodes.scan(type);
    if (nodes.count < FEW_NODES) {
      return MOST_PER_NODE * nodes.count;
    }
    ConstantCount constants = new ConstantCount(javac, type.sym);
    constants.scan(type.defs);
    return constants.count;
  }

  private static boolean becomesLambda(JavacServices javac, ClassSymbol host, JCTree tree) {
    return tree instanceof JCLambda
        || (tree instanceof JCMemberReference reference
            && Syntax.becomesLambda(javac, host, reference));
  }

  @Override
  public void scan(@Nullable JCTree tree) {
    if (tree == null) {
      return;
    }
    if (tree instanceof JCClassDecl nested) {
      addSymbol(nested.sym, tree);
      return;
    }
    if (becomesLambda(javac, host, tree)) {
      count += PER_LAMBDA;
    } else if (tree instanceof JCMemberReference reference) {
      add(List.of(reference.sym.baseSymbol(), shape(reference.type)), PER_METHOD_REFERENCE);
    } else if (tree instanceof JCExpression
        && tree.type != null
        && tree.type.constValue() != null) {
      Object value = tree.type.constValue();
      add(value, value instanceof Integer number && number == number.shortValue() ? 0 : 2);
    } else if (tree instanceof JCOperatorExpression && isText(tree.type)) {
      add(operands(tree), PER_CONCATENATION);
    }
    Symbol symbol =
        tree instanceof JCNewClass creation ? creation.constructor : TreeInfo.symbolFor(tree);
    if (symbol != null) {
      addSymbol(symbol.baseSymbol(), tree);
    }
    super.scan(tree);
  }

  private void addSymbol(Symbol symbol, JCTree mention) {
    if (symbol instanceof ClassSymbol) {
      add(symbol, 3);
    } else if (symbol instanceof VarSymbol || symbol instanceof MethodSymbol) {
      add(symbol.name, 1);
      // Its descriptor and its generic signature.
      add(shape(symbol.type), 2);
      if (symbol.owner instanceof ClassSymbol && mention instanceof JCExpression) {
        Type qualifier = mention instanceof JCFieldAccess access ? access.selected.type : null;
        add(Arrays.asList(symbol, qualifier == null ? null : qualifier.tsym), 2);
      }
    }
  }

  private void add(Object key, int constants) {
    count += counted.add(key) ? constants : 0;
  }

  private static boolean isText(@Nullable Type type) {
    return type != null && !type.isPrimitive() && type.tsym.name.contentEquals("String");
  }

  /** Concatenations share their constants if they have the same types and fixed parts. */
  private static Object operands(JCTree tree) {
    if (tree instanceof JCBinary binary && isText(tree.type)) {
      return List.of(operands(binary.lhs), operands(binary.rhs));
    }
    if (tree instanceof JCOperatorExpression || tree instanceof JCParens) {
      return tree;
    }
    return tree.type.constValue() != null ? tree.type.constValue() : shape(tree.type);
  }

  /** A key that is equal for types that are spelled alike, as javac's own objects are not. */
  private static Object shape(Type type) {
    if (type instanceof ArrayType array) {
      return List.of(shape(array.elemtype));
    }
    List<Object> parts = new ArrayList<>();
    if (type.getReturnType() != null) {
      parts.add(shape(type.getReturnType()));
      type.getParameterTypes().forEach(parameter -> parts.add(shape(parameter)));
    } else if (type instanceof Type.WildcardType wildcard) {
      parts.add(wildcard.type == null ? wildcard.kind : shape(wildcard.type));
    } else {
      parts.add(type.tsym);
      type.getTypeArguments().forEach(argument -> parts.add(shape(argument)));
    }
    return parts;
  }
}
