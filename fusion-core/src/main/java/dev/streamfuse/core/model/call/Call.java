package dev.streamfuse.core.model.call;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Operand;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A resolved method call that may be a step of a pipeline. */
public record Call(CallReader reader, JCMethodInvocation tree, MethodSymbol method, Api api) {
  private static final Set<String> TERMINALS =
      Set.of(
          "forEach",
          "forEachOrdered",
          "toArray",
          "toList",
          "reduce",
          "collect",
          "min",
          "max",
          "count",
          "sum",
          "average",
          "summaryStatistics",
          "anyMatch",
          "allMatch",
          "noneMatch",
          "findFirst",
          "findAny",
          "iterator",
          "spliterator");

  public JavacServices javac() {
    return reader.javac();
  }

  public String name() {
    return method.name.toString();
  }

  /** The name and the number of parameters, as in {@code reduce/2}. */
  public String signature() {
    return name() + "/" + method.type.getParameterTypes().size();
  }

  public boolean isStatic(Api owner) {
    return api == owner && method.isStatic();
  }

  public boolean isInstance(Api owner) {
    return api == owner && !method.isStatic();
  }

  public boolean is(Class<?> owner, String signature) {
    return signature().equals(signature)
        && Syntax.ownerName(method).equals(owner.getCanonicalName());
  }

  /** Whether it is the JDK's declaration, or a JDK class's override, of a method of the type. */
  public boolean isJdkMember(Class<?> owner, String signature) {
    return signature().equals(signature)
        && !method.isStatic()
        && Syntax.isJdk(method)
        && javac().is(method.owner.type, owner);
  }

  public boolean isStreamTerminal() {
    return isInstance(Api.STREAM) && TERMINALS.contains(name());
  }

  /** The object that the method is called on, unless that is implicit or {@code super}. */
  public @Nullable JCExpression receiver() {
    return !method.isStatic()
            && tree.meth instanceof JCFieldAccess access
            && !Syntax.isSuper(access.selected)
        ? access.selected
        : null;
  }

  /** The call whose result is the receiver, if there is one. */
  public @Nullable Call previous() {
    JCExpression receiver = receiver();
    return receiver == null ? null : reader.call(receiver);
  }

  public int arity() {
    return tree.args.size();
  }

  public JCExpression argument(int index) {
    return tree.args.get(index);
  }

  public Type parameterType(int index) {
    return tree.meth.type.getParameterTypes().get(index);
  }

  public Operand operand(int index, String role, Operand.Check check) {
    return reader.operand(argument(index), parameterType(index), role, check);
  }

  public Operand operand(int index, String role) {
    return operand(index, role, Operand.Check.NONE);
  }

  /** The shape of the elements in the stream or Optional that the call returns. */
  public Shape resultShape() {
    return Shape.inside(javac(), tree.type);
  }

  /** A position on the line of the method's name. */
  public int position() {
    return tree.pos;
  }
}
