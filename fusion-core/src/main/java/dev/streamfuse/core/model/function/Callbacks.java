package dev.streamfuse.core.model.function;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMemberReference.ReferenceKind;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Mobility;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.CallReader;
import dev.streamfuse.core.model.call.Definitions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads function arguments. */
public final class Callbacks {
  private Callbacks() {}

  /** An argument that the library rejects at once if it is null. */
  public static Callback required(Call call, int index) {
    return of(
        call.reader(), call.argument(index), call.parameterType(index), Operand.Check.NOT_NULL);
  }

  public static List<Callback> allRequired(Call call) {
    List<Callback> functions = new ArrayList<>();
    for (int i = 0; i < call.arity(); i++) {
      functions.add(required(call, i));
    }
    return functions;
  }

  /** An argument that the library does not look at until it calls it. */
  public static Callback lenient(Call call, int index) {
    return of(call.reader(), call.argument(index), call.parameterType(index), Operand.Check.NONE);
  }

  /** An argument that generated code hands on to the library as an object. */
  public static ObjectCallback object(Call call, int index, Operand.Check check) {
    return new ObjectCallback(
        call.javac(), call.operand(index, "function", check), call.parameterType(index));
  }

  private static Callback of(CallReader reader, JCExpression tree, Type type, Operand.Check check) {
    Callback inlined = known(reader, tree, check);
    return inlined != null
        ? inlined
        : new ObjectCallback(reader.javac(), reader.operand(tree, type, "function", check), type);
  }

  /** The function that an expression is seen to give, or null if it must be called as an object. */
  static @Nullable Callback known(CallReader reader, JCExpression written, Operand.Check check) {
    JCExpression tree = TreeInfo.skipParens(written);
    if (!reader.movesUserCode() || !Definitions.isFunctionType(tree.type)) {
      return null;
    }
    if (tree instanceof JCTypeCast cast) {
      return TreeInfo.skipParens(cast.expr) instanceof JCFunctionalExpression
          ? known(reader, cast.expr, check)
          : null;
    }
    if (tree instanceof JCFunctionalExpression function) {
      if (!canInline(reader, function)) {
        return null;
      }
      return function instanceof JCLambda lambda
          ? InlineCallback.of(reader, lambda)
          : MethodReferences.read(reader, (JCMemberReference) function);
    }
    Call call = reader.call(tree);
    if (call == null) {
      return NamedCallback.read(reader, tree, check);
    }
    if (call.is(Function.class, "identity/0") || call.is(UnaryOperator.class, "identity/0")) {
      return new IdentityCallback(call);
    }
    if (call.is(Predicate.class, "not/1")) {
      // It calls negate, which only a lambda is sure not to override.
      Callback predicate = known(reader, call.argument(0), Operand.Check.NOT_NULL);
      return predicate == null ? null : new NegatedCallback(call, predicate);
    }
    Callback combined = Combinators.read(call);
    return combined != null ? combined : Ordering.read(call);
  }

  private static boolean canInline(CallReader reader, JCFunctionalExpression function) {
    JavacServices javac = reader.javac();
    Type descriptor = function.getDescriptorType(javac.types);
    for (Type type : descriptor.getParameterTypes().append(descriptor.getReturnType())) {
      if (!javac.isAccessible(reader.site().enclosingClass(), type)) {
        return false;
      }
    }

    // The receiver of a bound reference is an operand, which may stay behind on its own.
    JCTree receiver =
        function instanceof JCMemberReference reference
                && reference.kind == ReferenceKind.BOUND
                && !Syntax.isSelf(reference.expr)
            ? reference.expr
            : null;
    return !Mobility.without(javac, reader.site(), function, receiver).isPinned();
  }
}
