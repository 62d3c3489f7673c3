package dev.streamfuse.core.code;

import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.util.ListBuffer;

/** The declaration of a variable. */
final class Declaration implements Statement {
  final Var variable;
  private final Expr init;
  private final int position;

  Declaration(Var variable, Expr init, int position) {
    this.variable = variable;
    this.init = init;
    this.position = position;
  }

  @Override
  public void appendTo(ListBuffer<JCStatement> block) {
    variable.javac.make.at(position);
    block.add(variable.declare(init.to(variable.type())));
  }
}
