package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.util.ListBuffer;
import com.sun.tools.javac.util.Position;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Makes the expressions that do not start from another: literals, static calls, new objects. */
public final class Exprs {
  private final JavacServices javac;

  Exprs(JavacServices javac) {
    this.javac = javac;
  }

  public Expr of(int value) {
    return integral(javac.syms.intType, value, value);
  }

  public Expr of(long value) {
    return integral(javac.syms.longType, value, value);
  }

  public Expr of(boolean value) {
    return integral(javac.syms.booleanType, value, value ? 1 : 0);
  }

  public Expr of(double value) {
    return stable(javac.syms.doubleType, () -> javac.make.Literal(value));
  }

  public Expr of(String value) {
    return stable(javac.syms.stringType, () -> javac.make.Literal(value));
  }

  public Expr nil() {
    return stable(
        javac.syms.objectType,
        () -> javac.make.Literal(TypeTag.BOT, null).setType(javac.syms.botType));
  }

  /** The value that a field of the type starts with. */
  public Expr zero(Type type) {
    return switch (type.getTag()) {
      case BOOLEAN -> of(false);
      case LONG -> of(0L);
      case DOUBLE -> of(0.0);
      case BYTE, SHORT, CHAR, INT, FLOAT -> of(0).to(type);
      default -> stable(javac.standIn(type), nil()::build);
    };
  }

  public Expr classLiteral(Class<?> jdkClass) {
    return stable(javac.syms.classType, () -> javac.make.ClassLiteral(javac.type(jdkClass)));
  }

  public Expr callStatic(Class<?> owner, String method, Expr... arguments) {
    return callStatic(javac.type(owner), method, arguments);
  }

  public Expr callStatic(Type owner, String method, Expr... arguments) {
    return callStatic(javac.member(owner, method, types(arguments)), arguments);
  }

  public Expr callStatic(MethodSymbol symbol, Expr... arguments) {
    Type owner = symbol.owner.type;
    Type signature = symbol.erasure(javac.types);
    return computed(
        signature.getReturnType(),
        () ->
            apply(
                javac, Nodes.select(javac, Nodes.type(javac, owner), symbol, signature), arguments),
        arguments);
  }

  /** Calls a method that we added to the class. */
  public Expr callOwn(MethodSymbol method, Expr... arguments) {
    return computed(
        javac.standIn(method.type.getReturnType()),
        () -> apply(javac, javac.make.Ident(method), arguments),
        arguments);
  }

  public Expr constantOf(Enum<?> constant) {
    Type type = javac.type(constant.getDeclaringClass());
    Symbol field = type.tsym.members().findFirst(javac.names.fromString(constant.name()));
    return stable(type, () -> Nodes.select(javac, Nodes.type(javac, type), field, type));
  }

  /** As {@code String.format} without a locale, which linters forbid. */
  public Expr format(String template, Expr... arguments) {
    Expr locale = callStatic(Locale.class, "getDefault", constantOf(Locale.Category.FORMAT));
    return callStatic(
        String.class, "format", locale, of(template), arrayOf(javac.syms.objectType, arguments));
  }

  /** Reads a variable of user code or of another method, as a value of the type. */
  public Expr read(VarSymbol variable, Type type) {
    return stable(type, () -> javac.make.Ident(variable).setType(javac.erase(type)));
  }

  /** Lets go of what a variable holds. The value of the expression is null. */
  public Expr clear(VarSymbol variable) {
    return computed(
        variable.type,
        () -> javac.make.Assign(javac.make.Ident(variable), nil().build()).setType(variable.type));
  }

  public Expr min(Expr one, Expr other) {
    return callStatic(Math.class, "min", one, other);
  }

  public Expr max(Expr one, Expr other) {
    return callStatic(Math.class, "max", one, other);
  }

  public Expr create(Class<?> jdkClass, Expr... arguments) {
    Type type = javac.type(jdkClass);
    return create(type, javac.member(type, "<init>", types(arguments)), arguments);
  }

  public Expr create(Type type, Symbol constructor, Expr... arguments) {
    return computed(
        type,
        () -> {
          JCNewClass tree =
              javac.make.NewClass(
                  null, Nodes.none(), Nodes.type(javac, type), build(arguments), null);
          tree.constructor = constructor;
          tree.constructorType = constructor.erasure(javac.types);
          return tree.setType(javac.erase(type));
        },
        arguments);
  }

  public Expr newArray(Type element, Expr length) {
    Type type = javac.arrayOf(element);
    return computed(
        type,
        () -> javac.make.NewArray(Nodes.type(javac, element), build(length), null).setType(type));
  }

  public Expr arrayOf(Type element, Expr... items) {
    Type type = javac.arrayOf(element);
    return computed(
        type,
        () ->
            javac.make.NewArray(Nodes.type(javac, element), Nodes.none(), build(items))
                .setType(type),
        items);
  }

  /**
   * Wraps an operand that stays where it was written. If it is a generic value, it gets the cast
   * that the library's parameter would have given it.
   */
  public Expr operand(UserExpression operand) {
    JCExpression tree = operand.tree();
    Expr value = user(tree, tree.pos);
    return needsCast(operand) ? value.cast(javac.erase(operand.checkedType())) : value;
  }

  public boolean needsCast(UserExpression operand) {
    Type declared = Syntax.declaredType(javac, operand.tree());
    // A parameter that has this very type gets its cast from javac.
    boolean isCast =
        javac.isAlwaysPresent(operand.type()) && javac.same(operand.type(), operand.checkedType());
    return declared != null && !isCast && !javac.same(declared, operand.tree().type);
  }

  /** Wraps a tree of user code, which can stand in only one place. */
  public Expr user(JCExpression tree, int position) {
    Deque<JCExpression> unused = new ArrayDeque<>(List.of(tree));
    return new Expr(javac, tree.type, unused::pop, false, position);
  }

  static JCExpression apply(JavacServices javac, JCExpression method, Expr... arguments) {
    return javac.make.Apply(Nodes.none(), method, build(arguments))
        .setType(method.type.getReturnType());
  }

  static List<Type> types(Expr... expressions) {
    List<Type> types = new ArrayList<>();
    for (Expr expression : expressions) {
      types.add(expression.javac.standIn(expression.type()));
    }
    return types;
  }

  static int position(Expr... expressions) {
    for (Expr expression : expressions) {
      if (expression.position() != Position.NOPOS) {
        return expression.position();
      }
    }
    return Position.NOPOS;
  }

  private static com.sun.tools.javac.util.List<JCExpression> build(Expr... expressions) {
    ListBuffer<JCExpression> trees = new ListBuffer<>();
    for (Expr expression : expressions) {
      trees.add(expression.build());
    }
    return trees.toList();
  }

  private Expr integral(Type type, Object boxed, long value) {
    return new Expr(javac, type, () -> javac.make.Literal(boxed), true, Position.NOPOS) {
      @Override
      public Long constant() {
        return value;
      }
    };
  }

  private Expr stable(Type type, Supplier<JCExpression> tree) {
    return new Expr(javac, type, tree, true, Position.NOPOS);
  }

  private Expr computed(Type type, Supplier<JCExpression> tree, Expr... operands) {
    return new Expr(javac, type, tree, false, position(operands));
  }
}
