package dev.streamfuse.strategies.effects;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ClassType;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMemberReference.ReferenceKind;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.Limits;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.call.Api;
import java.util.Comparator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Recognizes comparators that order elements by keys of well-behaved types. Such a comparator is a
 * total order, and whether it fails depends on one element at a time.
 */
public final class ComparatorAnalysis {
  /**
   * A comparator that is known to order by keys.
   *
   * @param isUniform whether every comparison of a bad element fails, whatever it is compared with
   */
  public record Keys(Effects effects, boolean isUniform) {}

  private final CodeAnalysis code;
  private final PipelineAnalysis pipelines;
  private final JavacServices javac;
  private final Effects effects = new Effects();
  private boolean isUniform = true;
  private int steps;

  ComparatorAnalysis(CodeAnalysis code, PipelineAnalysis pipelines) {
    this.code = code;
    this.pipelines = pipelines;
    javac = code.javac;
  }

  /** Null unless the comparator, or the natural order if there is none, is known to use keys. */
  public @Nullable Keys keys(JCTree sort, @Nullable JCExpression comparator, Type element) {
    boolean known =
        comparator == null ? hasSoundOrder(element, false, sort) : read(comparator, element);
    return known ? new Keys(effects, isUniform && !effects.has(Effect.FAILS)) : null;
  }

  /** Unless javac has checked that the keys are comparable, it may not have loaded their class. */
  private boolean hasSoundOrder(Type key, boolean isChecked, JCTree use) {
    if (JdkTypes.isBigNumber(javac, key)) {
      effects.addTrusted(use);
      return pipelines.trustsContracts();
    }
    return JdkTypes.isValue(javac, key)
        || (javac.erase(key) instanceof ClassType type
            && (isChecked || javac.declaration(type.tsym) != null)
            && (type.tsym.flags() & Flags.ENUM) != 0);
  }

  private boolean read(JCExpression written, Type element) {
    JCExpression tree = code.resolve(written);
    if (++steps > Limits.STAGES) {
      return false;
    }
    if (tree instanceof JCMemberReference reference) {
      return isComparison(reference.sym)
          && reference.kind != ReferenceKind.BOUND
          && extracts(reference);
    }
    if (tree instanceof JCLambda lambda) {
      return comparesOneKey(lambda) && extracts(lambda);
    }
    if (tree instanceof JCMethodInvocation call) {
      return readFactory(call, element);
    }
    return CodeAnalysis.isCaseInsensitiveOrder(tree);
  }

  private boolean readFactory(JCMethodInvocation call, Type element) {
    Symbol method = TreeInfo.symbol(call.meth);
    String name = method.name.toString();
    if (JdkMethods.classify(javac, method) != JdkMethods.Kind.COMBINATOR) {
      return false;
    }
    if (!method.isStatic()) {
      if (Api.declaring(method) != Api.COMPARATOR
          || !(call.meth instanceof JCFieldAccess access)
          || !read(access.selected, element)) {
        return false;
      }
      isUniform &= name.equals("reversed");
    }
    return switch (name) {
      case "reversed" -> true;
      case "naturalOrder", "reverseOrder" -> readOrder(call, 0, element);
      case "nullsFirst", "nullsLast" -> {
        isUniform = false;
        yield read(call.args.head, element);
      }
      case "comparingByKey", "comparingByValue" -> {
        Type entry = javac.types.asSuper(element, javac.type(Map.Entry.class).tsym);
        effects.addTrusted(call);
        yield pipelines.trustsContracts()
            && entry != null
            && entry.isParameterized()
            && readOrder(call, 0, entry.getTypeArguments().get(name.endsWith("Key") ? 0 : 1));
      }
      default ->
          (name.startsWith("comparing") || name.startsWith("thenComparing"))
              && readKey(call, element);
    };
  }

  private boolean readKey(JCMethodInvocation call, Type element) {
    JCExpression first = call.args.head;
    if (javac.is(call.meth.type.getParameterTypes().head, Comparator.class)) {
      return read(first, element);
    }
    return code.resolve(first) instanceof JCFunctionalExpression extractor
        && extracts(extractor)
        && readOrder(call, 1, extractor.getDescriptorType(javac.types).getReturnType());
  }

  /**
   * The comparator at an argument's index, or the natural order if the call has no such argument.
   */
  private boolean readOrder(JCMethodInvocation call, int index, Type key) {
    boolean isChecked =
        !Syntax.ownerName(TreeInfo.symbol(call.meth)).equals("java.util.Collections");
    return call.args.size() > index
        ? read(call.args.get(index), key)
        : hasSoundOrder(key, isChecked, call);
  }

  private boolean extracts(JCExpression function) {
    effects.addAll(pipelines.ofFunction(function));
    return true;
  }

  private boolean isComparison(Symbol method) {
    String name = method.name.toString();
    return (JdkTypes.isValue(javac, method.owner.type)
            || JdkTypes.isBigNumber(javac, method.owner.type))
        && (name.equals("compare")
            || name.equals("compareTo")
            || name.equals("compareToIgnoreCase"));
  }

  /** Whether the lambda is {@code compare(key(a), key(b))}, in either direction. */
  private boolean comparesOneKey(JCLambda lambda) {
    if (!(TreeInfo.skipParens(lambda.body) instanceof JCMethodInvocation call)
        || !isComparison(TreeInfo.symbol(call.meth))) {
      return false;
    }
    JCExpression one =
        call.args.size() == 2 ? call.args.head : ((JCFieldAccess) call.meth).selected;
    JCExpression other = call.args.last();
    VarSymbol a = lambda.params.head.sym;
    VarSymbol b = lambda.params.last().sym;
    return isSameKey(one, a, other, b) || isSameKey(one, b, other, a);
  }

  /** Whether two chains of fields and getters are the same but for the parameter they start at. */
  private static boolean isSameKey(JCTree one, VarSymbol first, JCTree other, VarSymbol second) {
    if (one instanceof JCMethodInvocation left && other instanceof JCMethodInvocation right) {
      return left.args.isEmpty()
          && right.args.isEmpty()
          && isSameKey(left.meth, first, right.meth, second);
    }
    if (one instanceof JCFieldAccess left && other instanceof JCFieldAccess right) {
      return left.sym.baseSymbol() == right.sym.baseSymbol()
          && isSameKey(left.selected, first, right.selected, second);
    }
    return Syntax.local(one) == first && Syntax.local(other) == second;
  }
}
