package dev.streamfuse.core.code.user;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCParens;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.code.value.Boxed;
import dev.streamfuse.core.code.value.Tuple;
import dev.streamfuse.core.code.value.VirtualValue;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.RewrittenScanner;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Binds a parameter of user code to a value. A virtual value stays virtual as far as the code only
 * unboxes it or takes it apart.
 */
public final class Parameter {
  /** A use of the parameter, followed through accessors as far as the value is virtual. */
  private record Use(JCTree tree, Value value, boolean unboxed) {}

  private final Code code;
  private final JavacServices javac;
  private final VarSymbol symbol;
  private final JCTree body;
  private final boolean resultIsUnboxed;
  private final IdentityHashMap<JCTree, JCTree> parents = new IdentityHashMap<>();
  private final List<JCIdent> mentions = new ArrayList<>();
  private boolean isPasted;

  /** The flag says whether the value of an expression body is unboxed. */
  public Parameter(Code code, VarSymbol symbol, JCTree body, boolean resultIsUnboxed) {
    this.code = code;
    this.symbol = symbol;
    this.body = code.emission.rewrites.current(body);
    this.resultIsUnboxed = resultIsUnboxed;
    javac = code.javac;
    new RewrittenScanner(code.emission.rewrites) {
      private @Nullable JCTree parent;

      @Override
      protected void visit(JCTree tree) {
        JCTree outer = parent;
        if (outer != null) {
          parents.put(tree, outer);
        }
        if (tree instanceof JCIdent ident && ident.sym == symbol) {
          mentions.add(ident);
        }
        parent = tree;
        super.visit(tree);
        parent = outer;
      }
    }.scan(body);
  }

  public void bind(Value value) {
    for (JCTree mention : mentions) {
      for (JCTree tree = mention; tree != null; tree = parents.get(tree)) {
        code.emission.shortcuts.remove(tree);
      }
    }
    boolean assigned = !Syntax.isEffectivelyFinal(symbol);
    if (assigned || !(value instanceof VirtualValue) || !javac.fits(value.type(), symbol.type)) {
      code.emission.variables.put(symbol, declare(value, symbol.type, assigned).symbol);
      return;
    }
    // Whatever escapes is built first, since from then on the object may change.
    for (JCIdent mention : mentions) {
      Use use = follow(mention, value);
      if (!use.unboxed()) {
        use.value().get(code);
      }
    }
    Var whole = null;
    for (JCIdent mention : mentions) {
      Use use = follow(mention, value);
      if (converts(use)) {
        Expr converted = use.value().as(code, use.tree().type);
        code.emission.shortcuts.put(use.tree(), code.constantVariable("part", converted));
      } else if (use.value() == value && use.unboxed() == isOnlyUnboxed(value)) {
        Type type = use.unboxed() ? ((Boxed) value).primitive().type() : symbol.type;
        whole = whole == null ? declare(value, type, false) : whole;
        code.emission.shortcuts.put(use.tree(), whole);
      } else {
        Expr read = use.unboxed() ? ((Boxed) use.value()).primitive() : use.value().get(code);
        code.emission.shortcuts.put(use.tree(), code.constantVariable("part", read));
      }
    }
    // Marks the parameter as bound; every use of it has a shortcut.
    code.emission.variables.put(symbol, symbol);
  }

  /** The virtual value that the whole body merely selects from the given one, else null. */
  public @Nullable Value selectedFrom(Value value) {
    if (mentions.size() != 1 || !javac.fits(value.type(), symbol.type)) {
      return null;
    }
    Use use = follow(mentions.get(0), value);
    return use.tree() == body && !use.unboxed() && use.value() instanceof VirtualValue
        ? use.value()
        : null;
  }

  /** Whether the use reads a box as another primitive, as {@code Integer.doubleValue} does. */
  private boolean converts(Use use) {
    return use.unboxed()
        && use.tree().type.isPrimitive()
        && !javac.same(use.tree().type, ((Boxed) use.value()).primitive().type());
  }

  private boolean isOnlyUnboxed(Value value) {
    return value instanceof Boxed boxed && !boxed.isBuilt();
  }

  private Use follow(JCTree tree, Value value) {
    JCTree parent = parents.get(tree);
    if (parent instanceof JCParens) {
      return follow(parent, value);
    }
    if (parent instanceof JCFieldAccess access
        && parents.get(access) instanceof JCMethodInvocation call
        && call.meth == access
        && call.args.isEmpty()) {
      Value component =
          value instanceof Tuple tuple && !(tuple.isMutable() && isDeferred(tree))
              ? tuple.component(access.name)
              : null;
      if (component != null) {
        return follow(call, component);
      }
      if (value instanceof Boxed boxed
          && Syntax.opensBox(javac, call)
          && javac.same(tree.type, boxed.type())) {
        return new Use(call, value, true);
      }
    }
    boolean unboxed =
        value instanceof Boxed
            && javac.same(tree.type, value.type())
            && (parent == null ? resultIsUnboxed : Syntax.unboxes(parent, tree));
    return new Use(tree, value, unboxed);
  }

  /** Whether a use stands in a nested lambda, which may run after a later stage. */
  private boolean isDeferred(JCTree use) {
    for (JCTree tree = use; tree != null; tree = parents.get(tree)) {
      if (tree instanceof JCLambda) {
        return true;
      }
    }
    return false;
  }

  /** Declares the parameter with the cast that the lambda would make, under its own name. */
  private Var declare(Value value, Type type, boolean assigned) {
    Expr source = type.isPrimitive() ? value.as(code, type) : value.get(code);
    if (source instanceof Var variable && !variable.isAssignable() && !assigned) {
      boolean generated = (variable.symbol.flags_field & Flags.SYNTHETIC) != 0;
      boolean sameType = javac.same(variable.type(), type);
      if (generated
          && code.justDeclared(variable)
          && (sameType || javac.same(variable.type(), javac.syms.objectType))) {
        variable.retype(type);
        return name(variable);
      }
      if (sameType && !isPasted) {
        return variable;
      }
    }
    return name(code.letExactly("argument", type, source));
  }

  private Var name(Var variable) {
    if (!symbol.name.isEmpty() && !Placeholders.isOne(symbol)) {
      variable.symbol.name = symbol.name;
      if (isPasted) {
        variable.symbol.flags_field &= ~Flags.SYNTHETIC;
      }
    }
    return variable;
  }

  /** Makes a debugger show the variable, for statements that are pasted beside it. */
  public Parameter pasted() {
    isPasted = true;
    return this;
  }
}
