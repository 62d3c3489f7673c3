package dev.streamfuse.core.model.function;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.NullChecks;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.user.UserMethods;
import dev.streamfuse.core.code.value.Boxed;
import dev.streamfuse.core.code.value.Tuple;
import dev.streamfuse.core.code.value.VirtualValue;
import dev.streamfuse.core.javac.Initializers;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Mobility;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Evaluates user expressions, leaving boxes and tuples virtual. */
public final class UserValues {
  private static final List<String> ENTRY_ACCESSORS = List.of("getKey", "getValue");

  private UserValues() {}

  /** The value of the expression, converted as an assignment to the type would convert it. */
  static Value read(Code code, JCExpression expression, Type type, String name) {
    JCExpression tree = TreeInfo.skipParens(expression);
    if (isTuple(code, tree, type)) {
      return tuple(code, tree);
    }
    Expr value = UserMethods.expression(code, tree, type);
    if (type.isPrimitive()) {
      return value.to(type);
    }
    if (value.type().isPrimitive()) {
      return Boxed.of(code, value, type);
    }
    return code.javac.isAccessible(code.emission.site.enclosingClass(), type)
        ? code.letExactly(name, type, value)
        : code.let(name, type, value);
  }

  /** Whether the expression makes an entry or record that can exist as its parts alone. */
  static boolean isTuple(Code code, JCExpression expression, Type type) {
    JCExpression tree = TreeInfo.skipParens(expression);
    boolean makesOne =
        tree instanceof JCMethodInvocation call
            ? isMapEntryFactory(TreeInfo.symbol(call.meth))
                && (!(call.meth instanceof JCFieldAccess access)
                    || TreeInfo.isStaticSelector(access.selected, code.javac.names))
            : tree instanceof JCNewClass creation
                && creation.def == null
                && creation.varargsElement == null
                && accessors(code.javac, creation) != null;
    return makesOne
        && code.javac.fits(tree.type, type)
        && !Mobility.of(code.javac, code.emission.site, tree).isPinned();
  }

  private static Tuple tuple(Code code, JCExpression tree) {
    if (tree instanceof JCMethodInvocation call) {
      List<Value> pair = components(code, call.args, call.meth.type);
      for (Value component : pair) {
        if (!(component instanceof VirtualValue)) {
          code.run(NullChecks.require(code, component.get(code)));
        }
      }
      return new Tuple(
          code,
          tree.type,
          ENTRY_ACCESSORS,
          pair,
          parts -> code.make.callStatic(Map.class, "entry", objects(parts)));
    }
    JCNewClass creation = (JCNewClass) tree;
    List<String> accessors = requireNonNull(accessors(code.javac, creation));
    Type signature =
        creation.constructorType != null ? creation.constructorType : creation.constructor.type;
    return new Tuple(
        code,
        tree.type,
        accessors,
        components(code, creation.args, signature),
        parts -> {
          List<Type> declared = creation.constructor.erasure(code.javac.types).getParameterTypes();
          for (int i = 0; i < parts.length; i++) {
            parts[i] = parts[i].to(declared.get(i));
          }
          return code.make.create(tree.type, creation.constructor, parts);
        });
  }

  private static Expr[] objects(Expr[] pair) {
    return new Expr[] {pair[0].as(Object.class), pair[1].as(Object.class)};
  }

  private static boolean isMapEntryFactory(Symbol method) {
    return method.name.contentEquals("entry") && Syntax.ownerName(method).equals("java.util.Map");
  }

  private static List<Value> components(Code code, List<JCExpression> arguments, Type signature) {
    List<Value> components = new ArrayList<>();
    for (JCExpression argument : arguments) {
      Type type = code.javac.erase(signature.getParameterTypes().get(components.size()));
      components.add(read(code, argument, type, "part").keep(code, "part"));
    }
    return components;
  }

  /** The accessors, if the constructor only stores its arguments and they only return them. */
  public static @Nullable List<String> accessors(JavacServices javac, JCNewClass creation) {
    String type = Syntax.ownerName(creation.constructor);
    if (type.equals("java.util.AbstractMap.SimpleEntry")
        || type.equals("java.util.AbstractMap.SimpleImmutableEntry")) {
      return creation.args.size() == 2 ? ENTRY_ACCESSORS : null;
    }
    JCClassDecl record = javac.declaration(creation.constructor.owner);
    if (record == null
        || (record.sym.flags() & Flags.RECORD) == 0
        || (creation.constructor.flags() & Flags.GENERATEDCONSTR) == 0
        || Initializers.mayRun(javac, record.sym)) {
      return null;
    }
    List<String> accessors = new ArrayList<>();
    for (Symbol.RecordComponent component : record.sym.getRecordComponents()) {
      if ((component.accessor.flags() & Flags.GENERATED_MEMBER) == 0) {
        return null;
      }
      accessors.add(component.name.toString());
    }
    return accessors;
  }
}
