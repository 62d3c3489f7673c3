package dev.streamfuse.core.javac;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.DynamicMethodSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.MethodType;
import com.sun.tools.javac.jvm.PoolConstant.LoadableConstant;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Name;
import java.lang.invoke.LambdaMetafactory;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the tree nodes whose construction differs between javac versions or needs care. */
public final class Nodes {
  /** Newer compilers record the method that a lambda stands in. */
  private static final @Nullable Field FUNCTION_OWNER = functionOwner();

  private Nodes() {}

  private static @Nullable Field functionOwner() {
    try {
      return JCFunctionalExpression.class.getField("owner");
    } catch (NoSuchFieldException absent) {
      return null;
    }
  }

  public static void setOwner(JCFunctionalExpression function, Symbol owner) {
    try {
      if (FUNCTION_OWNER != null) {
        FUNCTION_OWNER.set(function, owner);
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot set the owner of a lambda", e);
    }
  }

  /** The overload of TreeMaker.Select that takes a symbol changed its return type after 17. */
  public static JCExpression select(
      JavacServices javac, JCExpression selected, Symbol member, Type type) {
    JCFieldAccess access = javac.make.Select(selected, member.name);
    access.sym = member;
    return access.setType(type);
  }

  /** TreeMaker.VarDef spells out the variable's type, which fails for types without a name. */
  public static JCVariableDecl declare(
      JavacServices javac, VarSymbol symbol, @Nullable JCExpression init) {
    JCVariableDecl declaration =
        javac.make.VarDef(
            javac.make.Modifiers(symbol.flags_field), symbol.name, type(javac, symbol.type), init);
    declaration.sym = symbol;
    declaration.type = symbol.type;
    return declaration;
  }

  public static JCExpression type(JavacServices javac, Type type) {
    return javac.make.Type(javac.erase(type));
  }

  public static <T> com.sun.tools.javac.util.List<T> list(Iterable<? extends T> items) {
    return com.sun.tools.javac.util.List.from(items);
  }

  public static <T> com.sun.tools.javac.util.List<T> none() {
    return com.sun.tools.javac.util.List.nil();
  }

  public static MethodType methodType(JavacServices javac, List<Type> parameters, Type result) {
    return new MethodType(list(parameters), result, none(), javac.syms.methodClass);
  }

  /**
   * An invokedynamic that makes a function object of one of our methods. A lambda would do, but for
   * the name of its method, which coverage tools take for the user's code.
   */
  public static JCExpression function(
      JavacServices javac,
      Type functionalInterface,
      MethodSymbol body,
      List<JCExpression> captured) {
    Symbol implemented = javac.types.findDescriptorSymbol(functionalInterface.tsym);
    MethodType signature = implemented.erasure(javac.types).asMethodType();
    Type factory = javac.type(LambdaMetafactory.class);
    Name name = javac.names.fromString("metafactory");
    List<Type> types = new ArrayList<>();
    for (JCExpression value : captured) {
      types.add(javac.erase(value.type));
    }
    MethodType callSite = methodType(javac, types, functionalInterface);
    Symbol dynamic =
        new DynamicMethodSymbol(
            implemented.name,
            javac.syms.noSymbol,
            ((MethodSymbol) factory.tsym.members().findFirst(name)).asHandle(),
            callSite,
            new LoadableConstant[] {signature, body.asHandle(), signature});
    JCFieldAccess method = javac.make.Select(type(javac, factory), name);
    method.sym = dynamic;
    return javac.make.Apply(none(), method.setType(callSite), list(captured))
        .setType(functionalInterface);
  }

  /** The method behind a tree that {@link #function} made, or null for any other tree. */
  public static @Nullable Symbol functionMadeBy(JCTree tree) {
    return tree instanceof JCMethodInvocation call
            && TreeInfo.symbol(call.meth) instanceof DynamicMethodSymbol dynamic
        ? ((Symbol) dynamic.staticArgs[1]).baseSymbol()
        : null;
  }

  /** A cast that javac compiles without making the verifier compare the two types. */
  public static JCExpression castThroughObject(JavacServices javac, JCExpression value, Type to) {
    return javac.make.TypeCast(javac.erase(to), javac.make.TypeCast(javac.syms.objectType, value));
  }
}
