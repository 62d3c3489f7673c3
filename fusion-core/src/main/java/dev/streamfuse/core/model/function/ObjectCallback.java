package dev.streamfuse.core.model.function;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.model.Operand;
import java.util.List;

/** A function that is evaluated once and called as an object. */
public final class ObjectCallback implements Callback {
  private final Operand function;
  private final String method;
  private final Type signature;

  ObjectCallback(JavacServices javac, Operand function, Type functionalInterface) {
    this.function = function;
    Symbol descriptor = javac.types.findDescriptorSymbol(javac.erase(functionalInterface).tsym);
    method = descriptor.name.toString();
    signature = descriptor.erasure(javac.types);
  }

  public Expr object(Code code) {
    return function.expr(code);
  }

  @Override
  public Expr forLibrary(Code code, Type parameter) {
    return object(code);
  }

  @Override
  public JCExpression tree() {
    return function.tree();
  }

  @Override
  public Type resultType() {
    return signature.getReturnType();
  }

  @Override
  public List<Operand> parts() {
    return List.of(function);
  }

  @Override
  public void evaluate(Code code) {
    function.evaluate(code);
  }

  @Override
  public void check(Code code) {
    function.check(code);
  }

  @Override
  public Value call(Code code, Value... arguments) {
    Expr[] converted = new Expr[arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      converted[i] = arguments[i].as(code, signature.getParameterTypes().get(i));
    }
    return object(code).call(method, converted);
  }
}
