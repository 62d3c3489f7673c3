package dev.streamfuse.core.model.function;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMemberReference.ReferenceKind;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeMaker;
import dev.streamfuse.core.code.user.Placeholders;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.javac.Site;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.call.CallReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a method reference as the lambda that does the same. */
final class MethodReferences {
  private final JavacServices javac;
  private final TreeMaker make;
  private final Site site;
  private final JCMemberReference reference;

  private MethodReferences(CallReader reader, JCMemberReference reference) {
    this.reference = reference;
    javac = reader.javac();
    make = javac.make;
    site = reader.site();
  }

  /** Null if only the JVM's own linkage gives the same result. */
  static @Nullable InlineCallback read(CallReader reader, JCMemberReference reference) {
    JavacServices javac = reader.javac();
    ClassSymbol host = reader.site().enclosingClass();
    if (javac.types.isSignaturePolymorphic((MethodSymbol) reference.sym.baseSymbol())
        || !javac.isAccessible(host, reference.expr.type)) {
      return null;
    }
    for (Type parameter : reference.sym.erasure(javac.types).getParameterTypes()) {
      if (!javac.isAccessible(host, parameter)) {
        return null;
      }
    }
    return mayLinkThroughSubclass(javac, host, reference)
        ? null
        : new MethodReferences(reader, reference).toCallback(reader);
  }

  /** javac 25 may look up another class's private method in the class of the elements. */
  private static boolean mayLinkThroughSubclass(
      JavacServices javac, ClassSymbol host, JCMemberReference reference) {
    return reference.kind == ReferenceKind.UNBOUND
        && (reference.sym.flags() & Flags.PRIVATE) != 0
        && reference.sym.owner != host
        && !javac.same(
            reference.getDescriptorType(javac.types).getParameterTypes().head,
            reference.sym.owner.type);
  }

  private @Nullable InlineCallback toCallback(CallReader reader) {
    make.at(reference.pos);
    Type descriptor = reference.getDescriptorType(javac.types);
    List<VarSymbol> parameters = new ArrayList<>();
    com.sun.tools.javac.util.List<JCExpression> arguments = Nodes.none();
    for (Type type : descriptor.getParameterTypes()) {
      VarSymbol parameter = placeholder(type);
      parameters.add(parameter);
      arguments = arguments.append(make.Ident(parameter));
    }
    InlineCallback.Receiver receiver = null;
    JCExpression qualifier = reference.expr;
    if (reference.kind == ReferenceKind.UNBOUND) {
      // The method is looked up in the class that the reference names, not in the element's.
      qualifier = passed(arguments.head, qualifier.type);
      arguments = arguments.tail;
    } else if (reference.kind == ReferenceKind.BOUND && !Syntax.isSelf(qualifier)) {
      Type type = qualifier.type.baseType();
      Operand operand = reader.operand(qualifier, type, "receiver", Operand.Check.BOUND);
      receiver = new InlineCallback.Receiver(operand, placeholder(type));
      qualifier = make.Ident(receiver.placeholder());
    }
    arguments = passed(arguments);
    JCExpression body =
        reference.sym.isConstructor() ? creation(arguments) : invocation(qualifier, arguments);
    Type result = descriptor.getReturnType();
    if (!reference.sym.isConstructor()
        && !Syntax.becomesLambda(javac, site.enclosingClass(), reference)
        && !result.hasTag(TypeTag.VOID)) {
      // The JVM's linkage passes the result on as the method declares it, without a cast.
      Type declared = reference.sym.erasure(javac.types).getReturnType();
      if (result.isPrimitive() && !declared.isPrimitive() && javac.unboxed(declared) == null) {
        body = throughNumber(body.setType(declared), result);
      } else if (declared.isPrimitive() && !result.isPrimitive()) {
        result = javac.types.boxedClass(declared).type;
      } else if (!result.isPrimitive()) {
        result = declared;
        body.type = declared;
      }
    }
    return new InlineCallback(reader, reference, parameters, body, result, receiver);
  }

  private com.sun.tools.javac.util.List<JCExpression> passed(List<JCExpression> arguments) {
    List<Type> parameters = reference.sym.erasure(javac.types).getParameterTypes();
    int fixed = parameters.size() - (reference.varargsElement == null ? 0 : 1);
    List<JCExpression> converted = new ArrayList<>();
    for (JCExpression argument : arguments) {
      int index = converted.size();
      converted.add(index < fixed ? passed(argument, parameters.get(index)) : argument);
    }
    return Nodes.list(converted);
  }

  /** The JVM's linkage widens a value without the verifier, which would load its class. */
  private JCExpression passed(JCExpression value, Type target) {
    boolean needsNoCast =
        target.isPrimitive()
            || javac.isAlwaysPresent(value.type)
            || javac.same(value.type, target)
            || javac.same(target, javac.syms.objectType)
            || javac.types.skipTypeVars(target, false).isCompound();
    return needsNoCast ? value : Nodes.castThroughObject(javac, value, target);
  }

  /** The linkage unboxes a generic result through Number, whatever its type argument says. */
  private JCExpression throughNumber(JCExpression result, Type primitive) {
    Type box = javac.type(primitive.hasTag(TypeTag.BOOLEAN) ? Boolean.class : Number.class);
    MethodSymbol unbox = javac.member(box, primitive + "Value", List.of());
    JCExpression method = Nodes.select(javac, make.TypeCast(box, result), unbox, unbox.type);
    return make.Apply(Nodes.none(), method, Nodes.none()).setType(primitive);
  }

  private JCExpression invocation(
      JCExpression qualifier, com.sun.tools.javac.util.List<JCExpression> arguments) {
    Type box = reference.sym.owner.type;
    Type primitive = javac.unboxed(box);
    if (primitive != null
        && reference.kind == ReferenceKind.UNBOUND
        && reference.name.contentEquals("compareTo")
        && javac.same(qualifier.type, box)
        && javac.same(arguments.head.type, box)) {
      // The static form does the same, and needs no boxes.
      MethodSymbol compare = javac.member(box, "compare", List.of(primitive, primitive));
      JCExpression select = Nodes.select(javac, Nodes.type(javac, box), compare, compare.type);
      return make.Apply(Nodes.none(), select, arguments.prepend(qualifier))
          .setType(javac.syms.intType);
    }
    JCExpression method = Nodes.select(javac, qualifier, reference.sym, reference.referentType);
    JCMethodInvocation call = make.Apply(Nodes.none(), method, arguments);
    call.varargsElement = reference.varargsElement;
    return call.setType(reference.referentType.getReturnType());
  }

  private JCExpression creation(com.sun.tools.javac.util.List<JCExpression> arguments) {
    Type type = reference.expr.type;
    if (reference.kind == ReferenceKind.ARRAY_CTOR) {
      return make.NewArray(Nodes.type(javac, javac.types.elemtype(type)), arguments, null)
          .setType(type);
    }
    JCNewClass creation =
        make.NewClass(null, Nodes.none(), Nodes.type(javac, type), arguments, null);
    creation.constructor = reference.sym;
    creation.constructorType = reference.sym.erasure(javac.types);
    creation.varargsElement = reference.varargsElement;
    return creation.setType(type);
  }

  private VarSymbol placeholder(Type type) {
    return Placeholders.create(javac, site.enclosingClass(), type);
  }
}
