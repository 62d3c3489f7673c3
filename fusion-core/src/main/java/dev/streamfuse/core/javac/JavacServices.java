package dev.streamfuse.core.javac;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.comp.Resolve;
import com.sun.tools.javac.jvm.Target;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Names;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The compiler's services, as seen from one top-level class. */
public final class JavacServices {
  public final Symtab syms;
  public final Types types;
  public final Names names;
  public final TreeMaker make;
  public final ConstantPool constants = new ConstantPool(this);

  final EnumSwitches enumSwitches;

  private final Enter enter;
  private final Resolve resolve;
  private final Target target;
  private final Library library;
  private final OperatorTable operators;
  private final ClassSymbol topLevel;

  public JavacServices(Context context, ClassSymbol topLevel) {
    this.topLevel = topLevel;
    enumSwitches = new EnumSwitches(this, topLevel);
    syms = Symtab.instance(context);
    types = Types.instance(context);
    names = Names.instance(context);
    enter = Enter.instance(context);
    resolve = Resolve.instance(context);
    target = Target.instance(context);
    library = Library.instance(context);
    Env<AttrContext> env = enter.getEnv(topLevel);
    make = TreeMaker.instance(context).forToplevel(env.toplevel);
    operators = new OperatorTable(Attr.instance(context), make, env, library.operators);
  }

  /**
   * The erased type of int, long, boolean or a JDK class, in the release that is being compiled
   * for.
   */
  public Type type(Class<?> jdkClass) {
    return library.type(jdkClass);
  }

  public MethodSymbol member(Type owner, String name, List<Type> arguments) {
    return library.member(owner, name, arguments);
  }

  /** Whether the code is compiled against a library, which is known by one of its classes. */
  public boolean dependsOn(String packageName, String className) {
    // Before release 9 there are no modules.
    Map<Name, ?> visible = topLevel.packge().modle.visiblePackages;
    return (visible != null && visible.containsKey(names.fromString(packageName)))
        || library.isOnClassPath(packageName + "." + className);
  }

  public OperatorTable operators() {
    return operators;
  }

  /** The type as the JVM knows it: no type arguments, no constant value. */
  public Type erase(Type type) {
    if (type.tsym != null && type == type.tsym.erasure_field) {
      return type;
    }
    return type.hasTag(TypeTag.BOT) ? syms.objectType : types.erasure(type.baseType()).baseType();
  }

  public Type arrayOf(Type element) {
    return types.makeArrayType(element);
  }

  public boolean same(Type one, Type other) {
    return types.isSameType(erase(one), erase(other));
  }

  /**
   * Looks at the supertypes of the first type only if the answer needs them, as that loads them.
   */
  public boolean fits(Type type, Type target) {
    Type from = erase(type);
    Type to = erase(target);
    if (from.isPrimitive() || to.isPrimitive()) {
      return from.isPrimitive() && to.isPrimitive() && types.isSubtype(from, to);
    }
    return to.tsym == syms.objectType.tsym
        || types.isSameType(from, to)
        || (!isFinalJdkClass(to) && types.isSubtype(from, to));
  }

  private static boolean isFinalJdkClass(Type type) {
    return type.hasTag(TypeTag.CLASS)
        && Syntax.isJdk(type.tsym)
        && (type.tsym.flags() & Flags.FINAL) != 0;
  }

  /**
   * The type that generated code uses for values of a type. A class of the user's becomes Object:
   * naming it in a descriptor or a stack frame would make the JVM load it, and it may be absent.
   */
  public Type standIn(Type type) {
    Type erased = erase(type);
    if (isAlwaysPresent(erased)) {
      return erased;
    }
    return erased instanceof ArrayType ? arrayOf(syms.objectType) : syms.objectType;
  }

  /** Whether the type is a primitive, a core class of the JDK, or an array of those. */
  public boolean isAlwaysPresent(Type type) {
    Type erased = erase(type);
    if (erased instanceof ArrayType array) {
      return isAlwaysPresent(array.elemtype);
    }
    return erased.isPrimitiveOrVoid() || library.isInCorePackage(erased.tsym);
  }

  /** Whether code in a class may name a type, as a cast does. */
  public boolean isAccessible(ClassSymbol from, Type type) {
    Type erased = erase(type);
    if (erased instanceof ArrayType array) {
      return isAccessible(from, array.elemtype);
    }
    return erased.isPrimitiveOrVoid() || resolve.isAccessible(enter.getEnv(from), erased.tsym);
  }

  public boolean is(Type type, Class<?> jdkClass) {
    return !type.isPrimitive() && types.asSuper(type, type(jdkClass).tsym) != null;
  }

  /** The primitive type inside a box type, or null for any other type. */
  public @Nullable Type unboxed(Type type) {
    Type erased = erase(type);
    boolean mayBeBox = erased.hasTag(TypeTag.CLASS) && library.isInCorePackage(erased.tsym);
    Type primitive = mayBeBox ? types.unboxedType(erased) : Type.noType;
    return primitive.isPrimitive() ? primitive : null;
  }

  /**
   * The declaration of a class inside the top-level class, else null. Whether another class has a
   * tree depends on which files are compiled together, and the output must not.
   */
  public @Nullable JCClassDecl declaration(Symbol type) {
    if (!(type instanceof ClassSymbol symbol) || symbol.outermostClass() != topLevel) {
      return null;
    }
    Env<AttrContext> env = enter.getEnv(symbol);
    return env != null && env.tree instanceof JCClassDecl declaration ? declaration : null;
  }

  /** Whether the class files cannot run on a JDK before the given one. */
  public boolean targetsAtLeast(int release) {
    return target.majorVersion >= 44 + release;
  }
}
