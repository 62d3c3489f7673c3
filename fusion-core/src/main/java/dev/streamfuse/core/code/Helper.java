package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.util.Name;
import dev.streamfuse.core.javac.JavacServices;
import java.util.List;
import java.util.function.BiFunction;

/** A small static method that the loops of one class share, added when first called. */
public final class Helper {
  private final String name;
  private final BiFunction<Code, Expr, Expr> body;

  /** The body computes the result from the helper's one parameter. */
  public Helper(String name, BiFunction<Code, Expr, Expr> body) {
    this.name = "fused$" + name;
    this.body = body;
  }

  public Expr call(Code code, Type parameterType, Expr argument) {
    Emission emission = code.emission;
    Name key = code.javac.names.fromString(name);
    JCMethodDecl method = emission.rewrites.methodsOf(emission.site.enclosingClass()).get(key);
    if (method == null) {
      method = emission.helpers.computeIfAbsent(key, absent -> define(emission, parameterType));
    }
    return code.make.callOwn(method.sym, argument);
  }

  private JCMethodDecl define(Emission caller, Type parameterType) {
    JavacServices javac = caller.javac;
    MethodSymbol symbol =
        new MethodSymbol(
            Flags.PRIVATE | Flags.STATIC | Flags.SYNTHETIC,
            javac.names.fromString(name),
            null,
            caller.site.enclosingClass());
    Emission emission =
        new Emission(javac, caller.site, caller.assumptions, caller.rewrites, caller.position());
    Code code = new InPlace(emission, symbol).code();
    Var parameter = code.newVar("value", parameterType);
    Expr result = body.apply(code, parameter);
    code.returns(result);
    javac.make.at(caller.position());
    return GeneratedMethod.declare(
        javac, symbol, List.of(parameter.symbol), result.type(), code.toBlock());
  }
}
