package dev.streamfuse.core.model;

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
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Helper;
import dev.streamfuse.core.code.NullChecks;
import dev.streamfuse.core.code.UserExpression;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.user.Placeholders;
import dev.streamfuse.core.code.user.UserMethods;
import dev.streamfuse.core.code.value.Boxed;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Mobility;
import dev.streamfuse.core.javac.Site;
import dev.streamfuse.core.javac.Syntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression that the user passes to the library, evaluated once and in its turn. */
public final class Operand implements Argument, UserExpression {
  /** What the library tests as soon as it gets the value. */
  public enum Check {
    NONE,
    NOT_NULL,
    /** Not null, and the loop's first step would find that out too. */
    DEREFERENCED,
    /** Not null, as javac itself checks the receiver of a method reference. */
    BOUND,
    NOT_NEGATIVE
  }

  /** Where an operand stands, as far as that limits where it may be evaluated. */
  public enum Placement {
    /** At the pipeline's site, where it must stay. */
    FIXED,
    /** At the pipeline's site, which it may leave if its turn comes after generated code. */
    AT_SITE,
    IN_LAMBDA
  }

  private static final Helper REQUIRE_COUNT =
      new Helper(
          "requireCount",
          List.of(new Helper.Input("count", long.class)),
          (code, inputs) -> {
            Expr count = inputs.get(0);
            Expr message = code.make.callStatic(Long.class, "toString", count);
            code.failIf(count.lt(0), IllegalArgumentException.class, message);
            return count;
          });

  private final JavacServices javac;
  private final Site site;
  private final JCExpression tree;
  private final Type type;
  private final String role;
  private final Check check;
  private final Placement placement;
  private final Type checkedType;

  /** Whether the library gets a box where the user wrote a primitive. */
  private final @Nullable Type box;

  /** The type is that of the library's parameter; the role names the variable in a dump. */
  public Operand(
      JavacServices javac,
      Site site,
      Placement placement,
      JCExpression tree,
      Type type,
      boolean isReceiver,
      String role,
      Check check) {
    this.javac = javac;
    this.site = site;
    this.placement = placement;
    this.tree = tree;
    this.role = role;
    box = tree.type.isPrimitive() && !type.isPrimitive() ? type : null;
    this.type = box == null ? type : tree.type.baseType();
    // javac casts the generic object of a call to its own static type.
    checkedType = isReceiver ? tree.type : this.type;
    this.check = passes(check) ? Check.NONE : check;
  }

  private boolean passes(Check wanted) {
    Long constant = Syntax.integralConstant(tree);
    JCExpression bare = TreeInfo.skipParens(tree);
    return wanted == Check.NOT_NEGATIVE
        ? constant != null && constant >= 0
        : createsFunction(tree)
            || bare.type.constValue() != null
            || bare instanceof JCNewClass
            || bare instanceof JCFunctionalExpression
            || Syntax.isSelf(bare);
  }

  @Override
  public JCExpression tree() {
    return tree;
  }

  @Override
  public Type type() {
    return type;
  }

  @Override
  public Type checkedType() {
    return checkedType;
  }

  @Override
  public String name() {
    return TreeInfo.skipParens(tree) instanceof JCIdent ident
            && !Syntax.isSelf(ident.name)
            && !Placeholders.isOne(ident.sym)
        ? ident.name.toString()
        : role;
  }

  @Override
  public boolean isMovable() {
    // Without its try, javac would compile a lock in the switch around it wrongly.
    boolean isNeededHere = site.isInSwitchExpression() && Mobility.needsItsOwnStack(tree);
    return placement != Placement.FIXED
        && !isNeededHere
        && !Mobility.of(javac, site, tree).isPinned();
  }

  @Override
  public boolean isInLambda() {
    return placement == Placement.IN_LAMBDA;
  }

  @Override
  public boolean isInert() {
    boolean unboxes = type.isPrimitive() && !tree.type.isPrimitive();
    return createsFunction(tree)
        || (!unboxes && InertExpressions.isOne(site.enclosingClass(), tree));
  }

  /** Whether it only creates a function object, which has no effect and cannot fail. */
  public static boolean createsFunction(JCExpression tree) {
    JCExpression bare = TreeInfo.skipParens(tree);
    if (bare instanceof JCMemberReference reference) {
      return reference.kind != ReferenceKind.BOUND || Syntax.isSelf(reference.expr);
    }
    if (bare instanceof JCNewClass creation && creation.def != null) {
      // The interface of another library may have an initializer.
      return creation.clazz.type.isInterface()
          && Syntax.isJdk(creation.clazz.type.tsym)
          && hasOnlyMethods(creation.def);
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

  public boolean isChecked() {
    return check != Check.NONE;
  }

  @Override
  public void evaluate(Code code) {
    // A constant field of the instance may still make a lambda capture it.
    boolean folds = tree.type.constValue() != null && (isInLambda() || !Mobility.usesThis(tree));
    Long constant = folds ? Syntax.integralConstant(tree) : null;
    Expr value;
    if (constant != null && type.hasTag(TypeTag.LONG)) {
      value = code.make.of((long) constant);
    } else if (constant != null && type.hasTag(TypeTag.INT)) {
      value = code.make.of((int) (long) constant);
    } else if (folds && tree.type.constValue() instanceof String text) {
      value = code.make.of(text);
    } else if (isInLambda()) {
      value = UserMethods.operand(code, this);
    } else {
      value = code.owner.evaluate(code, this);
    }
    code.emission.remember(this, box == null ? value : Boxed.of(code, value, box));
  }

  @Override
  public void check(Code code) {
    List<Expr> rejected = code.emission.rejectedByLibrary;
    if (rejected != null && isChecked()) {
      rejected.add(check == Check.NOT_NEGATIVE ? expr(code).lt(0) : expr(code).isNull());
      return;
    }
    Expr test = null;
    if (check == Check.NOT_NEGATIVE) {
      test = code.owner.apply(code, this, expr(code), count -> REQUIRE_COUNT.call(code, count));
    } else if (check == Check.BOUND) {
      test = code.owner.apply(code, this, expr(code), value -> NullChecks.ofReceiver(code, value));
    } else if (check == Check.NOT_NULL
        || (check == Check.DEREFERENCED && !code.owner.isLastToAct(this))) {
      test = code.owner.apply(code, this, expr(code), value -> NullChecks.require(code, value));
    }
    if (test != null) {
      code.run(test);
    }
  }

  /** The value from the latest evaluation. */
  public Value value(Code code) {
    return code.emission.recall(this);
  }

  public Expr expr(Code code) {
    return value(code).get(code);
  }

  @Override
  public Expr forLibrary(Code code, Type parameter) {
    return expr(code);
  }

  /** Makes a variable of copied user code stand for this operand's value. */
  public void standFor(Code code, VarSymbol placeholder) {
    code.emission.variables.put(placeholder, code.constantVariable(role, expr(code)).symbol);
  }
}
