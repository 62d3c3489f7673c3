package dev.streamfuse.core.code;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.util.Position;
import dev.streamfuse.core.javac.Nodes;
import org.jspecify.annotations.Nullable;

/** A local variable or parameter of generated code. */
public final class Var extends Expr {
  public final VarSymbol symbol;

  /** The block in which it was made. */
  final Code home;

  /** Copied user code must not read such a variable, which may yet move into a cell. */
  boolean assignable;

  /** Set if the variable lives in a one-element array throughout, for a lambda to assign it. */
  private @Nullable VarSymbol cell;

  Var(Code home, VarSymbol symbol) {
    super(home.javac, symbol.type, () -> home.javac.make.Ident(symbol), true, Position.NOPOS);
    this.symbol = symbol;
    this.home = home;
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
    cell = cell == null ? newCell() : cell;
  }

  boolean livesInCell() {
    return cell != null;
  }

  VarSymbol newCell() {
    return new VarSymbol(Flags.SYNTHETIC, symbol.name, javac.arrayOf(type()), symbol.owner);
  }

  /** The array that holds the variable in a block that pushes. */
  public Expr cell(Code push) {
    push.share(this);
    return new Expr(
        javac,
        javac.arrayOf(type()),
        () -> javac.make.Ident(requireNonNull(currentCell())),
        true,
        Position.NOPOS);
  }

  private @Nullable VarSymbol currentCell() {
    Code building = home.emission.building;
    return cell != null || building == null ? cell : building.cellOf(this);
  }

  @Override
  public JCExpression build() {
    VarSymbol array = currentCell();
    return array == null
        ? super.build()
        : javac.make.Indexed(javac.make.Ident(array), javac.make.Literal(0)).setType(type());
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
