package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Position;
import dev.streamfuse.core.Limits;
import dev.streamfuse.core.javac.CodeSize;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.javac.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Generates function objects, for the library calls whose behaviour no loop can reproduce. */
public final class Lambdas {
  /** Writes the body of a lambda and gives its result, or null if it has none. */
  public interface Body {
    @Nullable Value write(Code code, List<Expr> parameters);
  }

  private Lambdas() {}

  public static Expr function(Code code, Class<?> functionalInterface, Body body) {
    return function(
        code, code.javac.type(functionalInterface), null, code.emission.isOnThis(), body);
  }

  /**
   * One that stands for lambdas of the user's, and may outlive the loop's method. Like them it
   * captures {@code this} only if it uses it.
   */
  public static Expr lasting(Code code, Type functionalInterface, Body body) {
    return function(code, code.javac.erase(functionalInterface), null, false, body);
  }

  /** A Consumer, IntConsumer, LongConsumer or DoubleConsumer, by the type of the elements. */
  public static Expr consumer(Code code, Type element, BiConsumer<Code, Expr> body) {
    return consumer(code, element, null, body);
  }

  static Expr consumer(
      Code code, Type element, @Nullable LambdaExits exits, BiConsumer<Code, Expr> body) {
    return function(
        code,
        code.javac.type(Shape.of(element).consumer()),
        exits,
        code.emission.isOnThis(),
        (inside, parameters) -> {
          // A lambda takes such a variable over as its parameter, so the element is cast only once.
          body.accept(inside, inside.let("element", parameters.get(0)));
          return null;
        });
  }

  private static Expr function(
      Code code, Type type, @Nullable LambdaExits exits, boolean onThis, Body body) {
    JavacServices javac = code.javac;
    Type signature = javac.types.findDescriptorSymbol(type.tsym).erasure(javac.types);
    Code inside = code.lambdaBody(exits);
    List<Var> parameters = new ArrayList<>();
    for (Type parameter : signature.getParameterTypes()) {
      parameters.add(inside.newVar("value", parameter));
    }
    Value result = body.write(inside, List.copyOf(parameters));
    if (result != null) {
      inside.returns(result.as(inside, signature.getReturnType()));
    }
    Supplier<JCExpression> tree =
        () -> build(inside, type, parameters, signature.getReturnType(), onThis);
    return new Expr(javac, type, tree, false, Position.NOPOS);
  }

  private static JCExpression build(
      Code body, Type type, List<Var> declared, Type result, boolean onThis) {
    JavacServices javac = body.javac;
    Site site = body.emission.site;
    MethodSymbol method = body.emission.methods.forOwnCode();
    List<VarSymbol> parameters = new ArrayList<>();
    List<JCExpression> captured = new ArrayList<>();
    for (Var parameter : declared) {
      parameter.symbol.owner = method;
    }
    JCBlock block = body.toBlock();
    if (CodeSize.of(block) > Limits.METHOD_BYTES) {
      throw Limits.loopTooLarge();
    }
    new Captures(
            javac,
            method,
            (variable, parameter) -> {
              parameters.add(parameter);
              captured.add(body.make.read(variable, parameter.type).build());
            })
        .closeOver(block);
    Temporaries.drop(javac, block);
    if (body.emission.pastesLocals) {
      new Releases(body.make, javac).beforeUserCode(block, List.of());
    }
    for (Var parameter : declared) {
      parameters.add(parameter.symbol);
    }
    body.emission.methods.define(
        method, parameters, result, block, onThis && !startsWithStaticCall(block));
    if (!method.isStatic()) {
      captured.add(0, javac.make.This(javac.erase(site.enclosingClass().type)));
    }
    return Nodes.function(javac, type, method, captured);
  }

  /**
   * Whether the function waits for its class's initializer anyway, before it does anything else.
   */
  private static boolean startsWithStaticCall(JCBlock body) {
    List<Symbol> calls = new ArrayList<>();
    new TreeScanner() {
      @Override
      public void visitApply(JCMethodInvocation tree) {
        super.visitApply(tree);
        calls.add(TreeInfo.symbol(tree.meth));
      }
    }.scan(body);
    return !calls.isEmpty()
        && calls.get(0).isStatic()
        && (calls.get(0).flags() & Flags.SYNTHETIC) != 0;
  }
}
