package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.util.ListBuffer;
import com.sun.tools.javac.util.Position;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Generates lambdas, for the library calls whose behaviour no loop can reproduce. */
public final class Lambdas {
  /** Writes the body of a lambda and gives its result, or null if it has none. */
  public interface Body {
    @Nullable Value write(Code code, List<Expr> parameters);
  }

  private Lambdas() {}

  public static Expr function(Code code, Class<?> functionalInterface, Body body) {
    return function(code, code.javac.type(functionalInterface), null, body);
  }

  /** A Consumer, IntConsumer, LongConsumer or DoubleConsumer, by the type of the elements. */
  public static Expr consumer(Code code, Type element, BiConsumer<Code, Expr> body) {
    return consumer(code, element, null, body);
  }

  /** Calls {@code tryAdvance} until it fails or the body jumps out. */
  public static void advance(
      Code code, Expr spliterator, Type element, BiConsumer<Code, Expr> body) {
    LambdaExits exits = new LambdaExits(code.section());
    Expr action = code.let("action", consumer(code, element, exits, body));
    code.loop(spliterator.call("tryAdvance", action), exits::resume);
  }

  private static Expr consumer(
      Code code, Type element, @Nullable LambdaExits exits, BiConsumer<Code, Expr> body) {
    return function(
        code,
        code.javac.type(Shape.of(element).consumer()),
        exits,
        (inside, parameters) -> {
          body.accept(inside, parameters.get(0));
          return null;
        });
  }

  private static Expr function(Code code, Type type, @Nullable LambdaExits exits, Body body) {
    JavacServices javac = code.javac;
    Type signature = javac.types.findDescriptorSymbol(type.tsym).erasure(javac.types);
    Code inside = code.lambdaBody(exits);
    List<Var> parameters = new ArrayList<>();
    for (Type parameter : signature.getParameterTypes()) {
      Var variable = inside.newVar("value", parameter);
      variable.symbol.flags_field |= Flags.PARAMETER;
      parameters.add(variable);
    }
    Value result = body.write(inside, List.copyOf(parameters));
    if (result != null) {
      inside.returns(result.as(inside, signature.getReturnType()));
    }
    Supplier<JCExpression> tree =
        () -> {
          ListBuffer<JCVariableDecl> declarations = new ListBuffer<>();
          for (Var parameter : parameters) {
            declarations.add(parameter.declare(null));
          }
          JCLambda lambda = javac.make.Lambda(declarations.toList(), inside.toBlock());
          lambda.target = type;
          lambda.canCompleteNormally = result == null;
          Nodes.setOwner(lambda, code.owner.symbol());
          return lambda.setType(type);
        };
    return new Expr(javac, type, tree, false, Position.NOPOS);
  }
}
