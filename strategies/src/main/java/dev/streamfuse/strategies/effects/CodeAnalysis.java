package dev.streamfuse.strategies.effects;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMemberReference.ReferenceKind;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.call.Api;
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
  private final Map<Symbol, Effects> bodies = new HashMap<>();
  private final Set<JCTree> resolving = new HashSet<>();
  private int depth;

  public CodeAnalysis(JavacServices javac, JCClassDecl topLevel) {
    this.javac = javac;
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
    Api api = Api.declaring(method);
    return api != Api.STREAM
        && api != Api.OPTIONAL
        && JdkMethods.classify(javac, method) == JdkMethods.Kind.COMBINATOR;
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
    if (descriptor.getReturnType().isPrimitive()
        && !reference.sym.type.getReturnType().isPrimitive()) {
      effects.add(Effect.FAILS_ON_NULL, reference);
    }
    boolean takesReceiver = reference.kind == ReferenceKind.UNBOUND;
    if (reference.kind == ReferenceKind.ARRAY_CTOR) {
      effects.add(Effect.FAILS, reference);
    } else if (reference.sym.owner == javac.syms.arrayClass) {
      effects.add(Effect.READS_STATE, reference);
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
    if (JdkMethods.classify(javac, method) != JdkMethods.Kind.COMBINATOR) {
      return false;
    }
    for (Type parameter : method.type.getParameterTypes()) {
      if (isBehaviour(parameter)) {
        return true;
      }
    }
    return !method.isStatic() && isBehaviour(method.owner.type);
  }

  /** Whether values of the type are functions, collectors or streams, which run code when used. */
  boolean isBehaviour(Type type) {
    TypeSymbol symbol = javac.erase(type).tsym;
    return !type.isPrimitive() && symbol.isInterface() && !javac.is(type, CharSequence.class);
  }

  /** Adds the effects of a method or constructor itself, apart from those of its arguments. */
  void addCall(
      Effects effects, Symbol method, List<Type> arguments, JCTree call, ClassSymbol host) {
    if (method.isStatic() || method.isConstructor()) {
      addInitialization(effects, method.enclClass(), call, host);
    }
    if (Syntax.isJdk(method) && addJdkCall(effects, method, arguments, call)) {
      return;
    }
    JCMethodDecl declaration = declarations.method(method);
    boolean isAccessor = Contracts.isRecordAccessor(method);
    if (isAccessor && declaration == null) {
      // A generated accessor has no tree. One from another file may have a body that we cannot see.
      if (javac.declaration(method.owner) == null) {
        effects.add(Effect.RESTS_ON_TRUST, call);
      }
    } else if (Contracts.isAnnotatedPure(javac, method)) {
      addTrusted(effects, call);
    } else if (declaration != null && declaration.body != null && !isOverridable(method)) {
      effects.addAll(ofBody(declaration), call);
    } else if (Contracts.isObjectMethod(javac, method)) {
      addTrusted(effects, call);
    } else {
      effects.addUnknown(call);
    }
  }

  private boolean addJdkCall(Effects effects, Symbol method, List<Type> arguments, JCTree call) {
    if (method.isConstructor() && JdkMethods.isPlainConstructor(javac, method)) {
      return true;
    }
    JdkMethods.Kind kind = JdkMethods.classify(javac, method);
    switch (kind) {
      case TOTAL, PARTIAL -> {
        if (kind == JdkMethods.Kind.PARTIAL) {
          effects.add(Effect.FAILS, call);
        }
        if (JdkMethods.isValue(javac, method.owner.type)) {
          addValueArguments(effects, method, arguments, call);
        }
      }
      case ENTRY_ACCESSOR -> {
        effects.add(Effect.RESTS_ON_TRUST, call);
        effects.add(Effect.READS_STATE, call);
      }
      case QUERY -> {
        addTrusted(effects, call);
        effects.add(Effect.RUNS_HIDDEN_CODE, call);
      }
      case COMBINATOR -> addTrusted(effects, call);
      case UNKNOWN -> {
        return false;
      }
    }
    return true;
  }

  private void addValueArguments(
      Effects effects, Symbol method, List<Type> arguments, JCTree call) {
    if ((method.owner.flags() & Flags.FINAL) == 0) {
      effects.add(Effect.RESTS_ON_TRUST, call);
    }
    for (Type argument : arguments) {
      if (JdkMethods.isValue(javac, argument) || method.name == javac.names.equals) {
        continue;
      }
      // At best the method calls toString on it; a formatter or an Iterable runs more than that.
      addTrusted(effects, call);
      if (!method.name.contentEquals("valueOf")) {
        effects.add(Effect.RUNS_HIDDEN_CODE, call);
      }
    }
  }

  static void addTrusted(Effects effects, JCTree cause) {
    effects.add(Effect.RESTS_ON_TRUST, cause);
    effects.add(Effect.READS_STATE, cause);
    effects.add(Effect.FAILS, cause);
  }

  void addInitialization(Effects effects, ClassSymbol type, JCTree use, ClassSymbol host) {
    if (type != host && !Syntax.isJdk(type) && Initializers.mayRun(javac, type)) {
      effects.add(Effect.RUNS_HIDDEN_CODE, use);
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
