package dev.streamfuse.core.javac;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.Tag;

/** Estimates, generously, how many bytes of bytecode a tree compiles to. */
public final class CodeSize extends RewrittenScanner {
  private static final long CEILING = 1 << 24;

  private long bytes;
  private long exits;

  private final Rewrites rewrites;

  private CodeSize(Rewrites rewrites) {
    super(rewrites);
    this.rewrites = rewrites;
  }

  public static long of(JCTree tree) {
    return of(tree, new Rewrites());
  }

  /** The size of a site's enclosing code, with the rewrites made in it so far. */
  public static long ofEnclosing(JCTree code, Rewrites rewrites) {
    if (!(code instanceof JCClassDecl type)) {
      return of(code instanceof JCLambda lambda ? lambda.body : code, rewrites);
    }
    long bytes = 0;
    for (JCTree member : type.defs) {
      bytes +=
          member instanceof JCMethodDecl method && !method.sym.isConstructor()
              ? 0
              : of(member, rewrites);
    }
    return bytes;
  }

  private static long of(JCTree tree, Rewrites rewrites) {
    CodeSize size = new CodeSize(rewrites);
    size.scan(tree);
    return size.bytes;
  }

  @Override
  protected void visit(JCTree tree) {
    switch (tree.getTag()) {
      case BREAK, CONTINUE, RETURN, YIELD -> exits++;
      default -> {}
    }
    bytes = Math.min(CEILING, bytes + ownBytes(tree));
    // The bodies of these become methods of their own.
    if (!tree.hasTag(Tag.LAMBDA) && !tree.hasTag(Tag.CLASSDEF)) {
      super.visit(tree);
    }
  }

  @Override
  public void visitTry(JCTry tree) {
    long exitsBefore = exits;
    scan(tree.resources);
    scan(tree.body);
    scan(tree.catchers);
    // The clean-up is compiled once for each way out.
    long copies = exits - exitsBefore + tree.catchers.size() + 2;
    long cleanUp =
        16L * tree.resources.size() + (tree.finalizer == null ? 0 : of(tree.finalizer, rewrites));
    bytes = Math.min(CEILING, bytes + copies * cleanUp);
  }

  private static int ownBytes(JCTree tree) {
    if (tree instanceof JCIdent ident) {
      return Syntax.local(ident) != null ? 2 : ident.sym instanceof VarSymbol ? 7 : 1;
    }
    if (tree instanceof JCFieldAccess access) {
      return access.sym instanceof VarSymbol ? 6 : 0;
    }
    if (tree instanceof JCNewArray array) {
      return 6 + (array.elems == null ? 0 : 7 * array.elems.size());
    }
    if (tree instanceof JCMethodInvocation call) {
      return 8 + (call.varargsElement == null ? 2 : 8) * call.args.size();
    }
    return switch (tree.getTag()) {
      case BLOCK, PARENS, MODIFIERS, LABELLED, TYPEIDENT, TYPEAPPLY, TYPEARRAY -> 0;
      case LITERAL, VARDEF, EXEC, ASSIGN, TYPECAST, BREAK, IF -> 3;
      case NEWCLASS, LAMBDA, REFERENCE, ASSERT, SYNCHRONIZED -> 20;
      case CASE, FOREACHLOOP, SWITCH, SWITCH_EXPRESSION, BINDINGPATTERN -> 45;
      default -> 6;
    };
  }
}
