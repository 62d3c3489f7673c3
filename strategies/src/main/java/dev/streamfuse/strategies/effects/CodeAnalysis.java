package dev.streamfuse.strategies.effects;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMemberReference.ReferenceKind;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.javac.Initializers;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Syntax;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the effects of expressions, functions and methods. It looks only inside the top-level class
 * being rewritten, so that its answers do not depend on which files are compiled together.
 */
public final class CodeAnalysis {
  /** Bounds the depth of calls and variables that are followed, and so ends cycles. */
  private static final int DEEPEST = 12;

  final JavacServices javac;
  private final Declarations declarations;
  private final Contracts contracts;
  private final Map<Symbol, Effects> bodies = new HashMap<>();
  private final Set<JCTree> resolving = new HashSet<>();
  private int depth;

  public CodeAnalysis(JavacServices javac, JCClassDecl topLevel, List<MethodPattern> declaredPure) {
    this.javac = javac;
    contracts = new Contracts(javac, declaredPure);
    declarations = new Declarations(topLevel);
  }

  JCExpression resolve(JCExpression tree) {
    return declarations.resolve(tree);
  }

  /** The effects of evaluating an expression or running a statement in a class. */
  Effects ofCode(JCTree tree, ClassSymbol host) {
    return new EffectScanner(this, host).effectsOf(tree);
  }

  /** The effects of calling the function that an expression gives. */
  Effects ofFunction(JCExpression written, ClassSymbol host) {
    JCExpression tree = resolve(written);
    Effects effects = new Effects();
    if (depth >= DEEPEST || !resolving.add(tree)) {
      effects.addUnknown(written);
      effects.add(Effect.NEVER_ENDS, written);
      return effects;
    }
    depth++;
    if (tree instanceof JCLambda lambda) {
      effects = new EffectScanner(this, host).effectsOfLambda(lambda);
    } else if (tree instanceof JCMemberReference reference) {
      addReference(effects, reference, host);
    } else if (tree instanceof JCMethodInvocation call && makesFunction(call)) {
      // The scanner counts the functions that a combinator is given as called.
      effects = ofCode(call, host);
    } else if (isCaseInsensitiveOrder(tree)) {
      effects.add(Effect.FAILS_ON_NULL, written);
    } else {
      effects.addUnknown(written);
    }
    depth--;
    resolving.remove(tree);
    return effects;
  }

  private boolean makesFunction(JCMethodInvocation call) {
    Symbol method = TreeInfo.symbol(call.meth);
    return returnsBehaviour(method)
        && !javac.erase(call.type).tsym.name.toString().endsWith("Stream");
  }

  /** Whether the method builds a function, collector or stream from its arguments alone. */
  boolean returnsBehaviour(Symbol method) {
    return JdkMethods.classify(javac, method).combines()
        && JdkTypes.isBehaviour(javac, method.baseSymbol().type.getReturnType());
  }

  static boolean isCaseInsensitiveOrder(JCExpression tree) {
    return TreeInfo.symbol(tree) instanceof VarSymbol field
        && field.name.contentEquals("CASE_INSENSITIVE_ORDER")
        && Syntax.isJdk(field);
  }

  private void addReference(Effects effects, JCMemberReference reference, ClassSymbol host) {
    Type descriptor = reference.getDescriptorType(javac.types);
    List<Type> arguments = descriptor.getParameterTypes();
    for (Type type : arguments) {
      if (!type.isPrimitive()) {
        effects.add(Effect.FAILS_ON_NULL, reference);
      }
    }
    Type result = descriptor.getReturnType();
    Type declared = reference.sym.type.getReturnType();
    boolean converts =
        result.isPrimitive() ? !declared.isPrimitive() : declared.hasTag(TypeTag.TYPEVAR);
    if (converts) {
      effects.add(Effect.FAILS_ON_NULL, reference);
    }
    boolean takesReceiver = reference.kind == ReferenceKind.UNBOUND;
    if (reference.kind == ReferenceKind.ARRAY_CTOR) {
      effects.add(Effect.FAILS, reference);
    } else if (takesFunctionOrStream(reference.sym)) {
      effects.addUnknown(reference);
    } else {
      addCall(
          effects,
          reference.sym,
          takesReceiver ? arguments.subList(1, arguments.size()) : arguments,
          reference,
          host);
    }
  }

  /** A reference passes on arguments that no tree shows, so we cannot tell what they do. */
  private boolean takesFunctionOrStream(Symbol method) {
    if (!JdkMethods.classify(javac, method).combines()) {
      return false;
    }
    for (Type parameter : method.type.getParameterTypes()) {
      if (JdkTypes.isBehaviour(javac, parameter)) {
        return true;
      }
    }
    return !method.isStatic() && JdkTypes.isBehaviour(javac, method.owner.type);
  }

  /** Adds the effects of a method or constructor itself, apart from those of its arguments. */
  void addCall(
      Effects effects, Symbol method, List<Type> arguments, JCTree call, ClassSymbol host) {
    if (method.owner == javac.syms.arrayClass) {
      // The only method of an array is clone.
      effects.addRead(call);
    } else if (!addJdkCall(effects, method, arguments, call)) {
      addUnlistedCall(effects, method, call);
      if (method.isStatic() || method.isConstructor()) {
        addInitialization(effects, method.enclClass(), call, host);
      }
    }
  }

  private void addUnlistedCall(Effects effects, Symbol method, JCTree call) {
    JCMethodDecl declaration = declarations.method(method);
    if (declaration == null && Contracts.isRecordAccessor(method)) {
      addAccessor(effects, method, call);
      return;
    }
    Effects body = declaration == null || declaration.body == null ? null : ofBody(declaration);
    boolean seemsToWrite = body != null && body.has(Effect.WRITES);
    // The user's word overrules what a body seems to do; a general contract does not.
    boolean isVouchedFor =
        contracts.isDeclaredPure(method) || (!seemsToWrite && contracts.isObjectMethod(method));
    if (body != null && !isOverridable(method) && !(isVouchedFor && seemsToWrite)) {
      effects.addAll(body, call);
      return;
    }
    if (isVouchedFor) {
      effects.addTrusted(call);
    } else {
      effects.addUnknown(call);
    }
    if (body != null && body.has(Effect.NEVER_ENDS)) {
      effects.add(Effect.NEVER_ENDS, call);
    }
  }

  /** A generated accessor has no tree. One from another file may have a body that we cannot see. */
  private void addAccessor(Effects effects, Symbol accessor, JCTree call) {
    if (javac.declaration(accessor.owner) != null) {
      return;
    }
    effects.add(Effect.RESTS_ON_TRUST, call);
    effects.add(Effect.READS_STATE, call);
    effects.add(Effect.FAILS, call);
    if (!JdkTypes.isValue(javac, accessor.type.getReturnType())) {
      effects.addRead(call);
    }
  }

  /** False if the list does not say what the call does. */
  private boolean addJdkCall(Effects effects, Symbol method, List<Type> arguments, JCTree call) {
    switch (JdkMethods.classify(javac, method)) {
      case TOTAL -> {}
      case PARTIAL -> effects.add(Effect.FAILS, call);
      case READING -> {
        effects.addRead(call);
        effects.add(Effect.FAILS_ON_NULL, call);
      }
      case DELEGATING -> {
        if (!areValues(arguments)) {
          effects.addTrusted(call);
        }
      }
      case ON_VALUES -> {
        return areValues(arguments);
      }
      case ENTRY -> {
        effects.addTrusted(call);
        effects.add(Effect.RUNS_SOURCE_CODE, call);
      }
      case COMBINATOR -> effects.addTrusted(call);
      case ENDLESS -> {
        effects.addTrusted(call);
        effects.add(Effect.NEVER_ENDS, call);
      }
      case UNKNOWN -> {
        return false;
      }
    }
    return true;
  }

  private boolean areValues(List<Type> types) {
    for (Type type : types) {
      if (!JdkTypes.isValue(javac, type)) {
        return false;
      }
    }
    return true;
  }

  /** Adds what the first use of a class may do, in code that runs in the host. */
  void addInitialization(Effects effects, ClassSymbol type, JCTree use, ClassSymbol host) {
    boolean mayRun =
        Syntax.isJdk(type)
            ? !JdkTypes.hasPlainConstants(javac, type)
            : type != host && Initializers.mayRun(javac, type);
    if (mayRun) {
      if (!effects.has(Effect.WRITES)) {
        effects.add(Effect.RUNS_INITIALIZER, use);
      }
      effects.addUnknown(use);
    }
  }

  private static boolean isOverridable(Symbol method) {
    return (method.flags() & (Flags.STATIC | Flags.PRIVATE | Flags.FINAL)) == 0
        && !method.isConstructor()
        && (method.owner.flags() & Flags.FINAL) == 0;
  }

  private Effects ofBody(JCMethodDecl method) {
    Effects known = bodies.get(method.sym);
    if (known != null) {
      return known;
    }
    // Stands for the method while its body is read, in case it calls itself.
    Effects unknown = new Effects();
    unknown.addUnknown(method);
    unknown.add(Effect.NEVER_ENDS, method);
    if (depth >= DEEPEST || (method.sym.flags() & Flags.SYNCHRONIZED) != 0) {
      return unknown;
    }
    bodies.put(method.sym, unknown);
    depth++;
    Effects effects = new EffectScanner(this, method.sym.enclClass()).effectsOfMethod(method);
    depth--;
    bodies.put(method.sym, effects);
    return effects;
  }
}
