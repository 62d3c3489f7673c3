package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree.JCStatement;

/** Generated statements that stay in the user's own method, in place of one of its statements. */
public final class InPlace implements CodeOwner {
  private final Symbol owner;
  private final Code code;

  public InPlace(Emission emission, Symbol owner) {
    this.owner = owner;
    code = new Code(emission, this, null);
  }

  public Code code() {
    return code;
  }

  @Override
  public Symbol symbol() {
    return owner;
  }

  @Override
  public Expr evaluate(Code at, Operand operand) {
    Expr value =
        operand.isPinned()
            ? at.make.user(operand.tree(), operand.tree().pos)
            : new UserCode(at).expression(operand.tree());
    return at.let(operand.name(), operand.type(), value);
  }

  /** Puts the code in place of a statement, as a block. */
  public void replace(JCStatement original) {
    Emission emission = code.emission;
    emission.complete();
    emission.javac.make.at(original.pos);
    emission.commit(original, code.toBlock(), null);
  }
}
