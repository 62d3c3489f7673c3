package dev.streamfuse.core.code;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCBreak;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.JCTree.Tag;
import com.sun.tools.javac.util.ListBuffer;
import com.sun.tools.javac.util.Position;
import dev.streamfuse.core.Limits;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.javac.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A block of generated code that is still being written. */
public final class Code implements Statement {
  /** A statement has at least a byte, so this many cannot fit in a method. */
  private static final int MOST_STATEMENTS = Limits.METHOD_BYTES / 2;

  public final JavacServices javac;
  public final Exprs make;
  public final Emission emission;

  public final CodeOwner owner;
  private final @Nullable Code parent;
  private final List<Statement> statements = new ArrayList<>();
  int lambdaDepth;

  /** A section is a place in its parent's block, not a scope of its own. */
  private boolean section;

  private boolean repeated;
  private @Nullable Consumer<Code> onJumpOut;
  private @Nullable LambdaExits exits;
  private @Nullable Cells cells;

  /** Whether code around this block may catch its failure, and go on with the same variables. */
  private boolean isGuarded;

  /** Where the variables of this block are declared instead, so that they outlive it. */
  private @Nullable Code hoistsTo;

  public Code(Emission emission, CodeOwner owner) {
    this(emission, owner, null);
  }

  private Code(Emission emission, CodeOwner owner, @Nullable Code parent) {
    this.emission = emission;
    this.owner = owner;
    this.parent = parent;
    javac = emission.javac;
    make = new Exprs(javac);
    lambdaDepth = parent == null ? 0 : parent.lambdaDepth;
  }

  /** Declares a variable that keeps its value. */
  public Var let(String name, Expr init) {
    return let(name, init.type(), init);
  }

  public Var let(String name, Type type, Expr init) {
    Var variable = newVar(name, type);
    declare(variable, init);
    return variable;
  }

  /** Declares a variable that keeps its value, and has its type even if that is the user's. */
  public Var letExactly(String name, Type type, Expr init) {
    Var variable = exactVar(name, type);
    declare(variable, init);
    return variable;
  }

  public Statement declare(Var variable, Expr init) {
    Code outer = block().hoistsTo;
    if (outer != null) {
      outer.declare(variable, make.zero(variable.type()));
      assign(variable, init);
      return statements.get(statements.size() - 1);
    }
    Declaration declaration = new Declaration(variable, init, positionOf(init));
    add(declaration);
    return declaration;
  }

  /** The value as a variable that copied user code can read. */
  public Var constantVariable(String name, Expr value) {
    return value instanceof Var variable && !variable.assignable ? variable : let(name, value);
  }

  /** Declares a variable that may be assigned. */
  public Var var(String name, Expr init) {
    return var(name, init.type(), init);
  }

  public Var var(String name, Type type, Expr init) {
    Var variable = newVar(name, type);
    variable.assignable = true;
    declare(variable, init);
    return variable;
  }

  /** Declares a variable that starts as zero, false or null. */
  public Var var(String name, Type type) {
    return var(name, type, make.zero(type));
  }

  /** A variable that each branch of the statement after it assigns. */
  public Var blank(String name, Type type) {
    if (hoists()) {
      return var(name, type);
    }
    Var variable = newVar(name, type);
    add(emission.position(), () -> variable.declare(null));
    return variable;
  }

  public void assign(Expr target, Expr value) {
    if (target instanceof Var variable && variable.home.lambdaDepth < lambdaDepth) {
      share(variable);
    }
    Expr converted = value.to(target.type());
    add(
        positionOf(value),
        () ->
            javac.make.Exec(
                javac.make.Assign(target.build(), converted.build()).setType(target.type())));
  }

  /** Lets a lambda here assign the variable: while its push lasts if that will do, else always. */
  void share(Var variable) {
    Cells push = null;
    for (Code scope = this; !variable.home.sees(scope); scope = requireNonNull(scope.parent)) {
      if (scope.isGuarded && push != null) {
        // A failure would skip the copying back.
        push = null;
        break;
      }
      if (scope.cells != null && scope.lambdaDepth == variable.home.lambdaDepth) {
        push = scope.cells;
      }
      if (scope.parent == null) {
        break;
      }
    }
    if (push == null) {
      variable.moveIntoCell();
    } else {
      push.add(variable);
    }
  }

  /** The cell that stands for the variable in this block, if a push around it has made one. */
  @Nullable VarSymbol cellOf(Var variable) {
    VarSymbol cell = cells == null ? null : cells.of(variable);
    return cell != null || parent == null ? cell : parent.cellOf(variable);
  }

  /** A block that makes a lambda, and is done with it when it ends. */
  void pushing(Consumer<Code> body) {
    Code block = child();
    block.cells = new Cells(javac);
    body.accept(block);
    Cells shared = block.cells;
    add(emission.position(), () -> shared.around(block));
  }

  /** Whether this code stands in a function of ours, such as one that a stream pushes into. */
  public boolean isInLambda() {
    return lambdaDepth > 0;
  }

  public void increment(Expr counter) {
    if (!(counter instanceof Var variable) || variable.home.lambdaDepth < lambdaDepth) {
      assign(counter, counter.plus(1));
      return;
    }
    // javac has an instruction for this form alone.
    add(
        emission.position(),
        () -> {
          JCUnary step = javac.make.Unary(Tag.POSTINC, counter.build());
          step.operator = javac.operators().increment(counter.type());
          return javac.make.Exec(step.setType(counter.type()));
        });
  }

  /** Evaluates an expression for its effects. */
  public void run(Expr expression) {
    if (!(expression instanceof Var)) {
      add(positionOf(expression), () -> javac.make.Exec(expression.build()));
    }
  }

  /**
   * Throws it as a Throwable, which tells an analyser that the failure is not the user's choice.
   */
  public void fail(Expr exception) {
    add(
        positionOf(exception),
        () ->
            javac.make.Throw(
                Nodes.castThroughObject(javac, exception.build(), javac.syms.throwableType)));
  }

  public void failIf(Expr condition, Class<? extends RuntimeException> type, Expr message) {
    ifThen(condition, then -> then.fail(make.create(type, message)));
  }

  public void returns(@Nullable Expr value) {
    int position = value == null ? emission.position() : positionOf(value);
    add(position, () -> javac.make.Return(value == null ? null : value.build()));
  }

  public void ifThen(Expr condition, Consumer<Code> then) {
    if (condition.isTrue()) {
      then.accept(this);
      return;
    }
    Code branch = nested(then);
    addIf(condition, branch);
  }

  /** A branch that turns out empty is left out, with its test unless that runs some code. */
  private void addIf(Expr condition, Code branch) {
    int position = positionOf(condition);
    add(
        out -> {
          javac.make.at(position);
          JCExpression test = condition.build();
          JCBlock block = branch.toBlock();
          if (!block.stats.isEmpty()) {
            out.add(javac.make.If(test, block, null));
          } else if (Syntax.contains(
              test, tree -> tree instanceof JCMethodInvocation || tree instanceof JCTypeCast)) {
            out.add(Nodes.declare(javac, newVar("ignored", condition.type()).symbol, test));
          }
        });
  }

  public void ifElse(Expr condition, Consumer<Code> then, Consumer<Code> otherwise) {
    Code first = nested(then);
    Code second = nested(otherwise);
    add(
        positionOf(condition),
        () ->
            javac.make.If(
                condition.build(), first.toBlock(), second.isEmpty() ? null : second.toBlock()));
  }

  /** The value of one of two branches, which may have statements. */
  public Expr choose(
      String name, Expr condition, Function<Code, Expr> ifTrue, Function<Code, Expr> ifFalse) {
    Code declaration = section();
    Code then = child();
    Code otherwise = child();
    Expr one = ifTrue.apply(then);
    Expr other = ifFalse.apply(otherwise);
    Var result = declaration.blank(name, condition.choose(one, other).type());
    then.assign(result, one);
    otherwise.assign(result, other);
    add(
        positionOf(condition),
        () -> javac.make.If(condition.build(), then.toBlock(), otherwise.toBlock()));
    return result;
  }

  /**
   * Like {@link #ifThen}, but what the branch declares stays in scope, as zero if it is skipped.
   */
  public <T> T ifThenKeeping(Expr condition, Function<Code, T> then) {
    Code branch = child().hoistingTo(section());
    addIf(condition, branch);
    return then.apply(branch);
  }

  /** Has this block's variables declared in another place, which must enclose all their uses. */
  public Code hoistingTo(Code declarations) {
    hoistsTo = declarations;
    return this;
  }

  public boolean hoists() {
    return block().hoistsTo != null;
  }

  /** Notes that something happens here, although its statements are only written later. */
  public void occupy() {
    add(block -> {});
  }

  public void loop(Expr condition, Consumer<Code> body) {
    Code block = child();
    block.repeated = true;
    body.accept(block);
    add(emission.position(), () -> javac.make.WhileLoop(condition.build(), block.toBlock()));
  }

  /** A loop over {@code from <= index < to}, in the shape that the JIT unrolls. */
  public void count(Expr from, Expr to, BiConsumer<Code, Expr> body) {
    Var index = var("i", to.type(), from);
    loop(
        index.lt(to),
        loop -> {
          body.accept(loop, index);
          loop.increment(index);
        });
  }

  /** A block that its body can leave with {@link #jump}. */
  public void block(String name, BiConsumer<Code, Label> body) {
    Code block = child();
    javac.make.at(emission.position());
    Label label = new Label(block, javac.make.Labelled(emission.labelName(name), null));
    body.accept(block, label);
    add(
        out -> {
          if (label.used) {
            label.tree.body = block.toBlock();
            out.add(label.tree);
          } else {
            block.appendTo(out);
          }
        });
  }

  /** Runs the body, then the check. Like a finally block, the check also precedes any jump out. */
  public void checked(Consumer<Code> body, Consumer<Code> check) {
    Code block = child();
    block.onJumpOut = check;
    body.accept(block);
    add(block);
    check.accept(this);
  }

  public void jump(Label label) {
    for (Code scope = this; scope != label.block; scope = requireNonNull(scope.parent)) {
      if (scope.onJumpOut != null) {
        scope.onJumpOut.accept(this);
      }
      if (scope.exits != null) {
        scope.exits.leave(this, label);
        return;
      }
    }
    label.used = true;
    add(
        emission.position(),
        () -> {
          JCBreak tree = javac.make.Break(label.tree.label);
          tree.target = label.tree;
          return tree;
        });
  }

  /** Reserves this place, to add statements to it later. */
  public Code section() {
    Code reserved = child();
    reserved.section = true;
    add(reserved);
    return reserved;
  }

  /** Whether a variable declared in the other block is in scope here. */
  public boolean sees(Code declaring) {
    Code block = declaring.block();
    for (Code scope = this; scope != null; scope = scope.parent) {
      if (scope == block) {
        return true;
      }
    }
    return false;
  }

  /** Whether this code may run more than once for one run of the enclosing code. */
  public boolean repeatsWithin(Code outer) {
    for (Code scope = this; scope != null && scope != outer.block(); scope = scope.parent) {
      if (scope.repeated) {
        return true;
      }
    }
    return false;
  }

  /** Whether this is a place reserved earlier, before statements that are already written. */
  public boolean isSection() {
    return section;
  }

  private Code block() {
    return section ? requireNonNull(parent).block() : this;
  }

  public boolean isEmpty() {
    for (Statement statement : statements) {
      if (!(statement instanceof Code code && code.isEmpty())) {
        return false;
      }
    }
    return true;
  }

  /** Whether the variable's declaration is the last statement, so that nothing has used it yet. */
  public boolean justDeclared(Var variable) {
    return !statements.isEmpty()
        && statements.get(statements.size() - 1) instanceof Declaration declaration
        && declaration.variable == variable;
  }

  /** A nested block, which the caller places. */
  Code child() {
    return new Code(emission, owner, this);
  }

  Code lambdaBody(@Nullable LambdaExits lambdaExits) {
    Code body = child();
    body.lambdaDepth++;
    body.repeated = true;
    body.exits = lambdaExits;
    return body;
  }

  /** A block that goes among the user's statements, which may repeat it or catch its failure. */
  public Code spliced() {
    Code body = guarded();
    body.repeated = true;
    return body;
  }

  Code guarded() {
    Code body = child();
    body.isGuarded = true;
    return body;
  }

  Code nested(Consumer<Code> body) {
    Code block = child();
    body.accept(block);
    return block;
  }

  /** A variable that is yet to be declared, of the type that stands in for the given one. */
  public Var newVar(String name, Type type) {
    return exactVar(name, javac.standIn(type));
  }

  private Var exactVar(String name, Type type) {
    VarSymbol symbol =
        new VarSymbol(
            Flags.SYNTHETIC, javac.names.fromString(name), type.baseType(), owner.symbol());
    return new Var(this, symbol);
  }

  public void add(Statement statement) {
    if (++emission.statements > MOST_STATEMENTS) {
      throw Limits.loopTooLarge();
    }
    statements.add(statement);
  }

  public void remove(Statement statement) {
    statements.remove(statement);
  }

  void add(int position, Supplier<JCStatement> tree) {
    add(
        out -> {
          javac.make.at(position);
          out.add(tree.get());
        });
  }

  @Override
  public void appendTo(ListBuffer<JCStatement> block) {
    Code outer = emission.building;
    emission.building = this;
    for (Statement statement : statements) {
      statement.appendTo(block);
    }
    emission.building = outer;
  }

  public com.sun.tools.javac.util.List<JCStatement> toStatements() {
    int outer = javac.make.pos;
    ListBuffer<JCStatement> built = new ListBuffer<>();
    appendTo(built);
    javac.make.at(outer);
    return built.toList();
  }

  public JCBlock toBlock() {
    return javac.make.Block(0, toStatements());
  }

  private int positionOf(Expr expression) {
    return expression.position() != Position.NOPOS ? expression.position() : emission.position();
  }
}
