package dev.streamfuse.core.model;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.javac.Syntax;
import java.util.Set;

/** Knows the expressions that have no effect, cannot fail, and give the same whenever they run. */
final class InertExpressions {
  /** Factories without parameters, which return a shared empty object. */
  private static final Set<String> CONSTANT_FACTORIES =
      Set.of(
          "java.util.Collections.emptyList",
          "java.util.Collections.emptySet",
          "java.util.Collections.emptyMap",
          "java.util.List.of",
          "java.util.Set.of",
          "java.util.Map.of",
          "java.util.Optional.empty",
          "java.util.Comparator.naturalOrder",
          "java.util.Comparator.reverseOrder");

  /** Classes whose static final fields never change, as those of System do. */
  private static final Set<String> CONSTANT_HOLDERS =
      Set.of(
          "java.lang.Boolean", "java.lang.String", "java.math.BigDecimal", "java.math.BigInteger");

  private InertExpressions() {}

  static boolean isOne(ClassSymbol host, JCExpression tree) {
    JCExpression bare = TreeInfo.skipParens(tree);

    if (bare.type.constValue() != null
        || bare instanceof JCLiteral
        || Syntax.isSelf(bare)
        || Syntax.local(bare) != null) {
      return true;
    }
    if (bare instanceof JCMethodInvocation call) {
      Symbol method = TreeInfo.symbol(call.meth);
      return call.args.isEmpty()
          && hasNoQualifierToRun(call.meth)
          && CONSTANT_FACTORIES.contains(Syntax.ownerName(method) + "." + method.name);
    }
    return TreeInfo.symbol(bare) instanceof VarSymbol field
        && (field.flags() & Flags.FINAL) != 0
        && hasNoQualifierToRun(bare)
        && isAtHand(host, field);
  }

  /** Reading a field of another class could run an initializer, and a generic one is cast. */
  private static boolean isAtHand(ClassSymbol host, VarSymbol field) {
    return field.owner == host
        ? !field.baseSymbol().type.hasTag(TypeTag.TYPEVAR)
        : field.isStatic() && CONSTANT_HOLDERS.contains(Syntax.ownerName(field));
  }

  private static boolean hasNoQualifierToRun(JCExpression member) {
    return Syntax.isPlainName(member)
        || (member instanceof JCFieldAccess access && Syntax.isSelf(access.selected));
  }
}
