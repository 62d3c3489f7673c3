package dev.streamfuse.core.code;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMemberReference.ReferenceKind;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Mobility;
import dev.streamfuse.core.javac.Site;
import dev.streamfuse.core.javac.Syntax;
import org.jspecify.annotations.Nullable;

/** An expression that the user passes to the library, evaluated once and in its turn. */
public final class Operand implements Argument {
  /** What the library tests as soon as it gets the value. */
  public enum Check {
    NONE,
    NOT_NULL,
    /** Not null, and the loop's first step would find that out too. */
    DEREFERENCED,
    NOT_NEGATIVE
  }

  /** Marks the variables of the lambda that we make of a method reference. */
  public static final long PLACEHOLDER = Flags.SYNTHETIC | Flags.HYPOTHETICAL | Flags.FINAL;

  private static final Helper REQUIRE_COUNT =
      new Helper(
          "requireCount",
          (code, count) -> {
            Expr message = code.make.callStatic(Long.class, "toString", count);
            code.failIf(count.lt(0), IllegalArgumentException.class, message);
            return count;
          });

  private final JCExpression tree;
  private final Type type;
  private final String role;
  private final Check check;
  private final boolean pinned;

  /** Whether the library gets a box where the user wrote a primitive. */
  private final @Nullable Type box;

  /** The type is that of the library's parameter; the role names the variable in a dump. */
  public Operand(
      JavacServices javac, Site site, JCExpression tree, Type type, String role, Check check) {
    this.tree = tree;
    this.role = role;
    box = tree.type.isPrimitive() && !type.isPrimitive() ? type : null;
    this.type = box == null ? type : tree.type.baseType();
    this.check = passes(check) ? Check.NONE : check;
    pinned = Mobility.of(javac, site, tree).isPinned();
  }

  public static boolean isPlaceholder(VarSymbol variable) {
    return (variable.flags_field & PLACEHOLDER) == PLACEHOLDER;
  }

  private boolean passes(Check wanted) {
    Long constant = Syntax.integralConstant(tree);
    JCExpression bare = TreeInfo.skipParens(tree);
    return wanted == Check.NOT_NEGATIVE
        ? constant != null && constant >= 0
        : isFunction()
            || bare.type.constValue() != null
            || bare instanceof JCNewClass
            || bare instanceof JCFunctionalExpression
            || Syntax.isSelf(bare);
  }

  public JCExpression tree() {
    return tree;
  }

  Type type() {
    return type;
  }

  String name() {
    JCExpression bare = TreeInfo.skipParens(tree);
    return bare instanceof JCIdent ident
            && !Syntax.isSelf(ident.name)
            && !(ident.sym instanceof VarSymbol variable && isPlaceholder(variable))
        ? ident.name.toString()
        : role;
  }

  /** Whether it cannot be copied into another method. */
  public boolean isPinned() {
    return pinned;
  }

  /** Whether it only creates a function object, which has no effect and cannot fail. */
  public boolean isFunction() {
    return createsFunction(tree);
  }

  public static boolean createsFunction(JCExpression tree) {
    JCExpression bare = TreeInfo.skipParens(tree);
    if (bare instanceof JCMemberReference reference) {
      return reference.kind != ReferenceKind.BOUND || Syntax.isSelf(reference.expr);
    }
    if (bare instanceof JCNewClass creation && creation.def != null) {
      return creation.clazz.type.isInterface() && hasOnlyMethods(creation.def);
    }
    return bare instanceof JCLambda;
  }

  private static boolean hasOnlyMethods(JCClassDecl declaration) {
    for (JCTree member : declaration.defs) {
      if (!(member instanceof JCMethodDecl)) {
        return false;
      }
    }
    return true;
  }

  /** Whether evaluating and checking it does nothing, or at most fails on null. */
  boolean isInert() {
    return check != Check.NOT_NEGATIVE
        && (isFunction() || tree.type.constValue() != null || Syntax.local(tree) != null);
  }

  public boolean isChecked() {
    return check != Check.NONE;
  }

  @Override
  public void evaluate(Code code) {
    Long constant = Syntax.integralConstant(tree);
    Expr value;
    if (constant != null && type.hasTag(TypeTag.LONG)) {
      value = code.make.of((long) constant);
    } else if (constant != null && type.hasTag(TypeTag.INT)) {
      value = code.make.of((int) (long) constant);
    } else if (tree.type.constValue() instanceof String text) {
      value = code.make.of(text);
    } else {
      value = code.owner.evaluate(code, this);
    }
    code.emission.remember(this, box == null ? value : Boxed.of(code, value, box));
  }

  @Override
  public void check(Code code) {
    if (check == Check.NOT_NEGATIVE) {
      code.owner.check(code, this, count -> REQUIRE_COUNT.call(code, type, count));
    } else if (check == Check.NOT_NULL
        || (check == Check.DEREFERENCED && !code.owner.isLastToAct(this))) {
      code.owner.check(code, this, code.make::nonNull);
    }
  }

  /** The value from the latest evaluation. */
  public Value value(Code code) {
    return requireNonNull(code.emission.valueOf(this), "operand not evaluated");
  }

  public Expr expr(Code code) {
    return value(code).get(code);
  }

  /** Evaluates it ahead of its turn, for code that tests it before anything else is done. */
  public Var evaluateFirst(Code code) {
    return (Var) code.owner.evaluate(code, this);
  }

  /** Makes a variable of copied user code stand for this operand's value. */
  public void standFor(Code code, VarSymbol placeholder) {
    code.emission.variables.put(placeholder, code.constantVariable(role, expr(code)).symbol);
  }

  /** Notes that a function will be inlined, or dropped, at this point. */
  public static void inlining(Code code, JCTree function) {
    code.owner.inlines(function);
  }
}
