package dev.streamfuse.core.javac;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeScanner;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the members that javac reaches through an accessor method. It numbers those methods in the
 * order in which it meets their uses, and the numbers are part of the default serialVersionUID. The
 * order of {@link EnumSwitches} matters likewise, so their enums count as members here.
 */
public final class Accessors extends TreeScanner {
  private final JavacServices javac;
  private final Set<Symbol> found = new HashSet<>();
  private ClassSymbol current;

  private Accessors(JavacServices javac, ClassSymbol current) {
    this.javac = javac;
    this.current = current;
  }

  /** The members that some code in a class, or in a class inside that code, may need one for. */
  public static Set<Symbol> usedBy(JavacServices javac, ClassSymbol host, JCTree tree) {
    Accessors accessors = new Accessors(javac, host);
    accessors.scan(tree);
    return accessors.found;
  }

  @Override
  public void visitClassDef(JCClassDecl tree) {
    ClassSymbol outer = current;
    current = tree.sym;
    super.visitClassDef(tree);
    current = outer;
  }

  @Override
  public void scan(@Nullable JCTree tree) {
    Symbol member = tree == null ? null : neededBy(javac, current, tree);
    if (member != null) {
      found.add(member.baseSymbol());
    }
    super.scan(tree);
  }

  /** The member that this very node reaches through an accessor, or null. */
  public static @Nullable Symbol neededBy(JavacServices javac, ClassSymbol host, JCTree tree) {
    Symbol member = null;
    JCExpression receiver = null;
    if (tree instanceof JCIdent ident) {
      member = ident.sym;
    } else if (tree instanceof JCFieldAccess access) {
      member = access.sym;
      receiver = access.selected;
    } else if (tree instanceof JCMemberReference reference) {
      member = reference.sym;
      receiver = reference.expr;
    } else if (tree instanceof JCNewClass creation) {
      member = creation.constructor;
    } else {
      return javac.enumSwitches.orderedBy(tree);
    }
    return member != null && Syntax.isMember(member) && isNeeded(javac, host, member, receiver)
        ? member
        : null;
  }

  private static boolean isNeeded(
      JavacServices javac, ClassSymbol host, Symbol member, @Nullable JCExpression receiver) {
    if (receiver instanceof JCFieldAccess qualified && Syntax.isSuper(qualified)) {
      if (!qualified.selected.type.tsym.isInterface()) {
        return true;
      }
    }
    if ((member.flags() & Flags.PRIVATE) != 0) {
      return member.owner != host && !javac.targetsAtLeast(11);
    }
    if ((member.flags() & Flags.PROTECTED) == 0 || member.packge() == host.packge()) {
      return false;
    }
    return !host.isSubClass(member.owner, javac.types)
        || !(receiver == null
            || member.isStatic()
            || Syntax.isSuper(receiver)
            || javac.fits(receiver.type, host.type));
  }
}
