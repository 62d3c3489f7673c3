package dev.streamfuse.core.javac;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCAssert;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMemberReference.ReferenceKind;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCOperatorExpression;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCSynchronized;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCYield;
import com.sun.tools.javac.tree.JCTree.Tag;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Says whether a piece of user code may be copied into another method of its class. Code that may
 * not is pinned: it is evaluated where it stands, and its value is passed to the loop.
 */
public final class Mobility extends TreeScanner {
  /**
   * The kinds of tree that mean the same in any method, given the tests below. They go by name, as
   * no one compiler has them all. Operators are known by their class.
   */
  private static final Set<String> KNOWN_TAGS =
      Set.of(
          ("VARDEF SKIP BLOCK DOLOOP WHILELOOP FORLOOP FOREACHLOOP LABELLED SWITCH CASE"
                  + " SWITCH_EXPRESSION SYNCHRONIZED TRY CATCH CONDEXPR IF EXEC BREAK YIELD CONTINUE"
                  + " RETURN THROW ASSERT APPLY NEWCLASS NEWARRAY LAMBDA PARENS ASSIGN TYPECAST"
                  + " TYPETEST ANYPATTERN BINDINGPATTERN RECORDPATTERN DEFAULTCASELABEL"
                  + " CONSTANTCASELABEL PATTERNCASELABEL INDEXED SELECT REFERENCE IDENT LITERAL"
                  + " TYPEIDENT TYPEARRAY TYPEAPPLY TYPEUNION TYPEINTERSECTION WILDCARD TYPEBOUNDKIND"
                  + " ANNOTATION MODIFIERS VARTYPE")
              .split(" ", -1));

  private final JavacServices javac;
  private final ClassSymbol host;
  private final @Nullable JCTree excluded;
  private final Set<VarSymbol> declared = new HashSet<>();
  private final Set<VarSymbol> free = new LinkedHashSet<>();
  private boolean usesThis;
  private boolean assignsFreeVariable;
  private boolean mayHaveDeadCode;
  private boolean pinned;

  private Mobility(JavacServices javac, ClassSymbol host, @Nullable JCTree excluded) {
    this.excluded = excluded;
    this.javac = javac;
    this.host = host;
  }

  public static Mobility of(JavacServices javac, Site site, JCTree tree) {
    return without(javac, site, tree, null);
  }

  /** The mobility of a tree apart from one subtree, which stays behind. */
  public static Mobility without(
      JavacServices javac, Site site, JCTree tree, @Nullable JCTree excluded) {
    Mobility mobility = new Mobility(javac, site.enclosingClass(), excluded);
    mobility.scan(tree);
    mobility.pinned |= mobility.usesThis && site.self() == Site.Self.OFF_LIMITS;
    return mobility;
  }

  /** Whether the code needs an instance of its class. Classes inside it are not looked into. */
  public static boolean usesThis(JCTree root) {
    class Search extends TreeScanner {
      boolean found;

      @Override
      public void scan(@Nullable JCTree tree) {
        if (tree != null
            && !found
            && !(tree instanceof JCClassDecl || tree instanceof JCAnnotation)) {
          found = needsThis(tree);
          super.scan(tree);
        }
      }
    }
    Search search = new Search();
    search.scan(root);
    return search.found;
  }

  /** Whether a lambda with this body captures {@code this}, whatever javac folds or drops. */
  public static boolean surelyUsesThis(JCTree body) {
    return usesThis(body)
        && !mayHaveDeadCode(body)
        && Syntax.contains(
            body, tree -> needsThis(tree) && tree.type != null && tree.type.constValue() == null);
  }

  /** Whether javac may drop a part of the code, or take a variable in it for assigned. */
  public static boolean mayHaveDeadCode(JCTree code) {
    return Syntax.contains(code, Mobility::hasConstantCondition);
  }

  /** Whether this very node uses the instance, by name or implicitly. */
  public static boolean needsThis(JCTree tree) {
    if (tree instanceof JCIdent ident) {
      return Syntax.isMember(ident.sym) && !ident.sym.isStatic();
    } else if (tree instanceof JCFieldAccess access) {
      return Syntax.isSelf(access.name);
    } else if (tree instanceof JCNewClass creation) {
      return creation.encl == null && creation.type.tsym.hasOuterInstance();
    }
    return tree instanceof JCMemberReference reference
        && reference.kind == ReferenceKind.IMPLICIT_INNER;
  }

  public boolean isPinned() {
    // Behind a constant condition a local may be unassigned, so it cannot be passed on.
    if (pinned || assignsFreeVariable || (mayHaveDeadCode && !free.isEmpty())) {
      return true;
    }
    for (VarSymbol variable : free) {
      // A variable that holds a stream may be replaced by others, which this scan cannot see.
      if (Syntax.isStream(variable.type) || !javac.isAccessible(host, variable.type)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the code may be copied to another place in its own method. */
  public boolean isCopyable() {
    return !pinned;
  }

  /** The locals that the code uses but does not declare, in the order of their first use. */
  public Set<VarSymbol> freeVariables() {
    return free;
  }

  @Override
  public void scan(@Nullable JCTree tree) {
    if (tree == null || tree == excluded) {
      return;
    }
    if (!(tree instanceof JCOperatorExpression) && !KNOWN_TAGS.contains(tree.getTag().name())) {
      // A class records its enclosing method, and a type annotation is filed under its method.
      pinned = true;
      return;
    }
    usesThis |= needsThis(tree);
    mayHaveDeadCode |= hasConstantCondition(tree);
    pinned |= Accessors.neededBy(javac, host, tree) != null;
    super.scan(tree);
    JCExpression target = Syntax.assignmentTarget(tree);
    if (target != null && TreeInfo.symbol(target) instanceof VarSymbol variable) {
      assignsFreeVariable |= free.contains(variable);
      pinned |= variable.owner instanceof TypeSymbol && has(variable, Flags.FINAL);
    }
  }

  private static boolean hasConstantCondition(JCTree tree) {
    if (tree instanceof JCBinary binary && (binary.hasTag(Tag.AND) || binary.hasTag(Tag.OR))) {
      return isConstant(binary.lhs) || isConstant(binary.rhs);
    } else if (tree instanceof JCConditional choice) {
      return isConstant(choice.cond) || isConstant(choice.truepart) || isConstant(choice.falsepart);
    } else if (tree instanceof JCAssert assertion) {
      return isConstant(assertion.cond);
    }
    return tree instanceof JCIf branch
        ? isConstant(branch.cond)
        : tree instanceof JCYield result && isConstant(result.value);
  }

  private static boolean isConstant(JCExpression condition) {
    return condition.type.isTrue() || condition.type.isFalse();
  }

  @Override
  public void visitAnnotation(JCAnnotation tree) {}

  @Override
  public void visitVarDef(JCVariableDecl tree) {
    declared.add(tree.sym);
    pinned |= tree.sym.getRawTypeAttributes().nonEmpty();
    super.visitVarDef(tree);
  }

  @Override
  public void visitLambda(JCLambda tree) {
    // The serialized form of a lambda names the method that it stands in.
    pinned |= isSerializable(javac, tree);
    // javac scans the body first, where the parameters would look free.
    scan(tree.params);
    scan(tree.body);
  }

  @Override
  public void visitReference(JCMemberReference tree) {
    pinned |= isSerializable(javac, tree);
    if (tree.sym.isConstructor()) {
      instantiates(tree.sym.owner);
      // Were it never called, the class could lose its field for the outer instance.
      pinned |= tree.kind == ReferenceKind.IMPLICIT_INNER && tree.sym.owner.owner != host;
    }
    super.visitReference(tree);
  }

  @Override
  public void visitNewClass(JCNewClass tree) {
    instantiates(tree.type.tsym);
    super.visitNewClass(tree);
  }

  @Override
  public void visitIdent(JCIdent tree) {
    VarSymbol local = Syntax.local(tree);
    if (local != null && !declared.contains(local)) {
      free.add(local);
    }
  }

  private void instantiates(Symbol type) {
    // A local class is handed the locals it captures, which no tree at the call shows.
    pinned |= type.isDirectlyOrIndirectlyLocal() && !has(type, Flags.STATIC | Flags.RECORD);
  }

  /** Whether the code has a serializable lambda, which is named after the variable it goes to. */
  public static boolean hasSerializableFunction(JavacServices javac, JCTree code) {
    return Syntax.contains(
        code,
        tree -> tree instanceof JCFunctionalExpression function && isSerializable(javac, function));
  }

  /**
   * Whether the code has a switch expression with a try or a lock. javac compiles those wrongly
   * above some contents of the operand stack.
   */
  public static boolean needsItsOwnStack(JCTree code) {
    return Syntax.contains(
        code,
        tree ->
            tree instanceof JCSwitchExpression
                && Syntax.contains(
                    tree, inner -> inner instanceof JCTry || inner instanceof JCSynchronized));
  }

  public static boolean isSerializable(JavacServices javac, JCFunctionalExpression function) {
    return javac.types.asSuper(function.target, javac.syms.serializableType.tsym) != null;
  }

  private static boolean has(Symbol symbol, long flags) {
    return (symbol.flags() & flags) != 0;
  }
}
