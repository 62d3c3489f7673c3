package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Position;
import dev.streamfuse.core.javac.JavacServices;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A small method that the loops of one class share, added when first called. */
public final class Helper {
  /** Writes the body, and gives the result if there is one. */
  public interface Body {
    @Nullable Expr write(Code code, List<Expr> parameters);
  }

  /** A parameter, whose type is a primitive or a class of the JDK. */
  public record Input(String name, Class<?> type) {}

  private final String name;
  private final List<Input> inputs;
  private final Body body;

  public Helper(String name, List<Input> inputs, Body body) {
    this.name = "fused$" + name;
    this.inputs = inputs;
    this.body = body;
  }

  public Expr call(Code code, Expr... arguments) {
    Emission emission = code.emission;
    Name key = code.javac.names.fromString(emission.isOnThis() ? name + "$" : name);
    while (emission.methods.isTaken(key)) {
      key = code.javac.names.fromString(key + "$$");
    }
    JCMethodDecl method = emission.methods.find(key);
    MethodSymbol symbol = (method != null ? method : define(emission, key)).sym;
    Expr[] converted = new Expr[arguments.length];
    for (int i = 0; i < converted.length; i++) {
      converted[i] = arguments[i].to(symbol.params.get(i).type);
    }
    return code.make.callOwn(symbol, converted);
  }

  boolean is(Symbol method) {
    return (method.flags() & Flags.SYNTHETIC) != 0 && method.name.toString().startsWith(name);
  }

  private JCMethodDecl define(Emission emission, Name key) {
    JavacServices javac = emission.javac;
    MethodSymbol symbol = emission.methods.named(key);
    Code code = new Code(emission, () -> symbol);
    List<Expr> parameters = new ArrayList<>();
    List<VarSymbol> symbols = new ArrayList<>();
    for (Input input : inputs) {
      Var parameter = code.newVar(input.name(), javac.type(input.type()));
      parameters.add(parameter);
      symbols.add(parameter.symbol);
    }
    // It is shared, so no one line of the user's is the right one for a stack trace.
    List<Type> result = new ArrayList<>();
    emission.at(
        Position.NOPOS,
        () -> {
          Expr value = body.write(code, parameters);
          result.add(value == null ? javac.syms.voidType : value.type());
          if (value != null) {
            code.returns(value);
          }
        });
    javac.make.at(Position.NOPOS);
    return emission.methods.define(
        symbol, symbols, result.get(0), code.toBlock(), emission.isOnThis());
  }
}
