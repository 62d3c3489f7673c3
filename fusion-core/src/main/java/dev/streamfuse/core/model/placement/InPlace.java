package dev.streamfuse.core.model.placement;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSynchronized;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.TreeMaker;
import dev.streamfuse.core.Refusal;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.CodeOwner;
import dev.streamfuse.core.code.Emission;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Releases;
import dev.streamfuse.core.code.UserExpression;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.javac.Syntax;
import java.util.List;

/** Generated statements that stay in the user's own method, in place of one of its statements. */
public final class InPlace implements CodeOwner {
  private final Symbol owner;
  private final Code code;

  public InPlace(Emission emission, Symbol owner) {
    this.owner = owner;
    code = new Code(emission, this);
  }

  public Code code() {
    return code;
  }

  @Override
  public Symbol symbol() {
    return owner;
  }

  @Override
  public Expr evaluate(Code at, UserExpression operand) {
    return at.let(operand.name(), operand.type(), at.make.operand(operand));
  }

  @Override
  public void moves(JCTree tree) {
    VarSymbol function = Syntax.local(tree);
    if (function != null && !code.emission.variables.containsKey(function)) {
      code.let("function", code.make.read(function, function.type));
    }
  }

  /** Puts the code in place of a statement, as a block. */
  public void replace(JCStatement original) {
    Emission emission = code.emission;
    emission.complete();
    emission.javac.make.at(original.pos);
    JCBlock block = code.toBlock();
    new Releases(code.make, emission.javac).atEnd(block, null);
    emission.commit(original, block);
  }

  /** Puts the code in place of an expression, which may have operands waiting on the stack. */
  public void replace(JCExpression original, Expr value) {
    Emission emission = code.emission;
    Var result = code.let("result", value);
    emission.complete();
    TreeMaker make = emission.javac.make.at(original.pos);
    JCBlock block = code.toBlock();
    Releases releases = new Releases(code.make, emission.javac);
    releases.beforeUserCode(block, List.of());
    releases.atEnd(block, result.symbol);
    JCExpression let =
        make.at(original.pos)
            .LetExpr(block.stats, result.build())
            .setType(emission.javac.erase(original.type));
    if (Syntax.contains(let, tree -> tree instanceof JCTry || tree instanceof JCSynchronized)) {
      throw Refusal.needsMethod();
    }
    emission.commit(original, let);
  }
}
