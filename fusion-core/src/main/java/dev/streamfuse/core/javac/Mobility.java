package dev.streamfuse.core.javac;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCAssert;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMemberReference.ReferenceKind;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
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
  private final JavacServices javac;
  private final ClassSymbol host;
  private final @Nullable JCTree excluded;
  private final Set<VarSymbol> declared = new HashSet<>();
  private final Set<VarSymbol> free = new LinkedHashSet<>();
  private boolean usesThis;
  private boolean assignsFreeVariable;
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
    mobility.pinned |= mobility.usesThis && site.thisIsOffLimits();
    return mobility;
  }

  public boolean isPinned() {
    return pinned || assignsFreeVariable;
  }

  /** Whether the code may be copied to another place in its own method. */
  public boolean isCopyable() {
    return !pinned;
  }

  public boolean usesThis() {
    return usesThis;
  }

  /** The locals that the code uses but does not declare, in the order of their first use. */
  public Set<VarSymbol> freeVariables() {
    return free;
  }

  /** Whether code in the site's class may cast to a type. */
  public static boolean isAccessible(JavacServices javac, Site site, Type type) {
    Type element = javac.erase(type);
    while (element instanceof ArrayType array) {
      element = array.elemtype;
    }
    Symbol symbol = element.tsym;
    ClassSymbol host = site.enclosingClass();
    if (element.isPrimitive() || element.hasTag(TypeTag.VOID) || has(symbol, Flags.PUBLIC)) {
      return true;
    }
    if (has(symbol, Flags.PRIVATE)) {
      return symbol.outermostClass() == host.outermostClass();
    }
    return symbol.packge() == host.packge()
        || (has(symbol, Flags.PROTECTED) && host.isSubClass(symbol.owner, javac.types));
  }

  @Override
  public void scan(@Nullable JCTree tree) {
    if (tree == null || tree == excluded) {
      return;
    }
    super.scan(tree);
    JCExpression target = Syntax.assignmentTarget(tree);
    if (target != null && TreeInfo.symbol(target) instanceof VarSymbol variable) {
      assignsFreeVariable |= free.contains(variable);
      pinned |= variable.owner instanceof TypeSymbol && has(variable, Flags.FINAL);
    }
  }

  @Override
  public void visitClassDef(JCClassDecl tree) {
    // A class records its enclosing method, and javac lowers it from the one tree it entered.
    pinned = true;
  }

  @Override
  public void visitAnnotation(JCAnnotation tree) {
    // Type annotations are already filed under the method that they were written in.
    pinned |= tree.hasTag(Tag.TYPE_ANNOTATION);
  }

  @Override
  public void visitVarDef(JCVariableDecl tree) {
    declared.add(tree.sym);
    pinned |= tree.sym.getRawTypeAttributes().nonEmpty();
    super.visitVarDef(tree);
  }

  @Override
  public void visitAssert(JCAssert tree) {
    // Were the code dropped, the class could lose its initializer and so its serialVersionUID.
    pinned |= isSerializable(host.type);
    super.visitAssert(tree);
  }

  @Override
  public void visitLambda(JCLambda tree) {
    // The serialized form of a lambda names the method that it stands in.
    pinned |= isSerializable(tree.target);
    // javac scans the body first, where the parameters would look free.
    scan(tree.params);
    scan(tree.body);
  }

  @Override
  public void visitReference(JCMemberReference tree) {
    pinned |= isSerializable(tree.target) || needsAccessor(tree.sym, tree.expr);
    if (tree.sym.isConstructor()) {
      instantiates(tree.sym.owner, tree.kind == ReferenceKind.IMPLICIT_INNER);
    }
    super.visitReference(tree);
  }

  @Override
  public void visitNewClass(JCNewClass tree) {
    pinned |= needsAccessor(tree.constructor, null);
    instantiates(tree.type.tsym, tree.encl == null && tree.type.tsym.hasOuterInstance());
    super.visitNewClass(tree);
  }

  @Override
  public void visitIdent(JCIdent tree) {
    VarSymbol local = Syntax.local(tree);
    if (local != null && !declared.contains(local)) {
      free.add(local);
    } else if (isMember(tree.sym)) {
      usesThis |= !tree.sym.isStatic();
      pinned |= needsAccessor(tree.sym, null);
    }
  }

  @Override
  public void visitSelect(JCFieldAccess tree) {
    usesThis |= Syntax.isSelf(tree.name);
    pinned |= isMember(tree.sym) && needsAccessor(tree.sym, tree.selected);
    super.visitSelect(tree);
  }

  private void instantiates(Symbol type, boolean withThisAsOuter) {
    usesThis |= withThisAsOuter;
    // A local class is handed the locals it captures, which no tree at the call shows.
    pinned |= type.isDirectlyOrIndirectlyLocal() && !has(type, Flags.STATIC | Flags.RECORD);
  }

  /** javac numbers its non-private accessor methods in the order in which it meets their uses. */
  private boolean needsAccessor(Symbol member, @Nullable JCExpression receiver) {
    if (receiver instanceof JCFieldAccess qualified && Syntax.isSuper(qualified)) {
      TypeSymbol qualifier = qualified.selected.type.tsym;
      if (qualifier != host && !qualifier.isInterface()) {
        return true;
      }
    }
    if (has(member, Flags.PRIVATE)) {
      return member.owner != host && !javac.targetsAtLeast(11);
    }
    if (!has(member, Flags.PROTECTED) || member.packge() == host.packge()) {
      return false;
    }
    return !host.isSubClass(member.owner, javac.types)
        || !(receiver == null
            || member.isStatic()
            || Syntax.isSuper(receiver)
            || javac.fits(receiver.type, host.type));
  }

  private boolean isSerializable(Type type) {
    return javac.types.asSuper(type, javac.syms.serializableType.tsym) != null;
  }

  private static boolean isMember(@Nullable Symbol symbol) {
    return (symbol instanceof VarSymbol || symbol instanceof MethodSymbol)
        && symbol.owner instanceof TypeSymbol;
  }

  private static boolean has(Symbol symbol, long flags) {
    return (symbol.flags() & flags) != 0;
  }
}
