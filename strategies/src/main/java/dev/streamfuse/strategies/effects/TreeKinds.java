package dev.streamfuse.strategies.effects;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCOperatorExpression;

/** The kinds of tree that {@link EffectScanner} understands. Any other may do anything. */
final class TreeKinds {
  private TreeKinds() {}

  static boolean isUnderstood(JCTree tree) {
    return switch (tree.getTag()) {
      case IDENT, SELECT, LITERAL, PARENS, CONDEXPR, INDEXED, TYPECAST, TYPETEST, ASSIGN -> true;
      case APPLY, NEWCLASS, NEWARRAY, LAMBDA, REFERENCE, BINDINGPATTERN -> true;
      case BLOCK, SKIP, EXEC, VARDEF, IF, LABELLED, TRY, CATCH, THROW, ASSERT -> true;
      case BREAK, CONTINUE, YIELD, RETURN, SWITCH, SWITCH_EXPRESSION, CASE -> true;
      case WHILELOOP, DOLOOP, FORLOOP, FOREACHLOOP, DEFAULTCASELABEL -> true;
      case TYPEIDENT, TYPEARRAY, TYPEAPPLY, WILDCARD, TYPEBOUNDKIND -> true;
      // javac 17 has no such tag.
      default ->
          tree instanceof JCOperatorExpression || tree.getTag().name().equals("CONSTANTCASELABEL");
    };
  }
}
