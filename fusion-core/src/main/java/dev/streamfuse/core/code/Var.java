package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.util.Position;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Nodes;
import org.jspecify.annotations.Nullable;

/** A local variable or parameter of generated code. */
public final class Var extends Expr {
  public final VarSymbol symbol;

  /** How many generated lambdas enclose the declaration. */
  final int lambdaDepth;

  /** Copied user code must not read such a variable, which may yet move into a cell. */
  boolean assignable;

  /** Set once a generated lambda assigns the variable, which then lives in a one-element array. */
  private @Nullable VarSymbol cell;

  Var(JavacServices javac, VarSymbol symbol, int lambdaDepth) {
    super(javac, symbol.type, () -> javac.make.Ident(symbol), true, Position.NOPOS);
    this.symbol = symbol;
    this.lambdaDepth = lambdaDepth;
  }

  @Override
  public Type type() {
    return javac.erase(symbol.type);
  }

  public boolean isAssignable() {
    return assignable;
  }

  /** Gives another type to a variable that nothing has used yet. */
  public void retype(Type type) {
    symbol.type = type;
    symbol.erasure_field = null;
  }

  void moveIntoCell() {
    if (cell == null) {
      cell = new VarSymbol(Flags.SYNTHETIC, symbol.name, javac.arrayOf(type()), symbol.owner);
    }
  }

  @Override
  public JCExpression build() {
    return cell == null
        ? super.build()
        : javac.make.Indexed(javac.make.Ident(cell), javac.make.Literal(0)).setType(type());
  }

  JCVariableDecl declare(@Nullable Expr init) {
    if (cell != null) {
      Exprs make = new Exprs(javac);
      Expr array = init == null ? make.newArray(type(), make.of(1)) : make.arrayOf(type(), init);
      return Nodes.declare(javac, cell, array.build());
    }
    return Nodes.declare(javac, symbol, init == null ? null : init.build());
  }
}
