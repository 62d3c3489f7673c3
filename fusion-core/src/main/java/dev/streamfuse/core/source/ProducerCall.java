package dev.streamfuse.core.source;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.Limits;
import dev.streamfuse.core.Refusal;
import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.call.CallReader;
import dev.streamfuse.core.call.Definitions;
import dev.streamfuse.core.call.Producer;
import dev.streamfuse.core.call.Stage;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.javac.Accessors;
import dev.streamfuse.core.javac.CodeSize;
import dev.streamfuse.core.javac.Initializers;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Mobility;
import dev.streamfuse.core.javac.Site;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.user.Parameter;
import dev.streamfuse.core.user.TreeCopy;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The call of a private method whose pipeline joins the caller's loop. It evaluates the arguments,
 * binds the parameters and runs the statements before the return.
 */
public final class ProducerCall extends Stage implements Prelude {
  private final Producer producer;
  private final List<Operand> operands = new ArrayList<>();

  /** Set unless the method is static or runs on the caller's own {@code this}. */
  private final @Nullable Operand receiver;

  private ProducerCall(Call call, Producer producer, @Nullable JCExpression object) {
    super(call);
    this.producer = producer;
    receiver =
        object == null
            ? null
            : call.reader()
                .operand(
                    object, producer.method().sym.owner.type, "receiver", Operand.Check.NOT_NULL);
    if (receiver != null) {
      operands.add(receiver);
    }
    for (int i = 0; i < call.arity(); i++) {
      operands.add(call.operand(i, "argument"));
    }
  }

  /** Null unless the method's code means the same in the caller's class. */
  public static @Nullable ProducerCall read(Call call) {
    Definitions definitions = call.reader().definitions();
    Producer producer = definitions == null ? null : definitions.producer(call, TreeCopy::of);
    if (producer == null) {
      return null;
    }
    JavacServices javac = call.javac();
    Site site = call.reader().site();
    MethodSymbol method = producer.method().sym;
    JCBlock body = producer.method().body;
    JCExpression written = call.receiver();
    JCExpression object = written == null || Syntax.isSelf(written) ? null : written;

    boolean isOnThis = object == null && !method.isStatic();
    boolean fits;
    if (object != null) {
      fits = namesOnlyItsOwnObject(javac, method.enclClass(), body);
    } else if (isOnThis) {
      fits =
          method.owner == site.enclosingClass()
              && (written != null || call.tree().meth instanceof JCIdent);
    } else {
      fits =
          method.owner == site.enclosingClass() || !Initializers.mayRun(javac, method.enclClass());
    }

    return fits
            && Definitions.fitsClass(javac, site, method, body)
            && Accessors.neededBy(javac, site.enclosingClass(), call.tree().meth) == null
            && (javac.targetsAtLeast(17) || site.isStrict() == isStrict(method))
            && CodeSize.of(body) <= Limits.PASTED_LAMBDA_BYTES
            && !Mobility.of(javac, site, body).isPinned()
        ? new ProducerCall(call, producer, object)
        : null;
  }

  private static boolean isStrict(MethodSymbol method) {
    return ((method.flags() | method.owner.flags()) & Flags.STRICTFP) != 0;
  }

  /** Whether each use of {@code this} in the code can be written with a variable instead. */
  private static boolean namesOnlyItsOwnObject(
      JavacServices javac, ClassSymbol owner, JCTree code) {
    return !Syntax.contains(
        code,
        tree -> {
          if (!Mobility.needsThis(tree)) {
            return false;
          }
          if (!(tree instanceof JCIdent name) || Syntax.isSuper(name)) {
            return true;
          }
          return !Syntax.isSelf(name)
              && (!name.sym.isMemberOf(owner, javac.types)
                  || (name.sym.flags() & Flags.PROTECTED) != 0);
        });
  }

  public Producer producer() {
    return producer;
  }

  @Override
  public List<JCStatement> statements() {
    return producer.statements();
  }

  @Override
  protected List<Operand> arguments() {
    return operands;
  }

  @Override
  public Set<Trait> traits() {
    return producer.statements().isEmpty() ? Set.of() : Set.of(Trait.ACTS_AT_START);
  }

  @Override
  public List<Integer> positions() {
    List<Integer> positions = new ArrayList<>();
    for (JCStatement statement : producer.statements()) {
      positions.add(statement.pos);
    }
    JCStatement next = producer.method().body.stats.get(producer.statements().size());
    positions.add(next.pos);
    if (call().reader().origin() == CallReader.Origin.PRODUCER) {
      positions.addAll(super.positions());
    }
    return positions;
  }

  @Override
  public void prepare(Code code) {
    super.prepare(code);
    JCMethodDecl method = producer.method();

    Var self =
        receiver == null
            ? inheritedSelf(code)
            : code.letExactly("self", method.sym.owner.type, receiver.expr(code));
    int index = receiver == null ? 0 : 1;
    for (JCVariableDecl parameter : method.params) {
      // As a variable, the value can be read by each copy of a lambda that captures it.
      Expr value = operands.get(index++).expr(code);
      new Parameter(code, parameter.sym, method.body, false).pasted().bind(value);
    }
    if (self != null) {
      code.emission.rewrites.forEach(
          method.body,
          tree -> {
            if (tree instanceof JCIdent && Mobility.needsThis(tree)) {
              code.emission.shortcuts.put(tree, self);
            }
          });
    }
    Prelude.paste(code, statements());
  }

  /** The object of an enclosing producer, if this call is made on that. */
  private @Nullable Var inheritedSelf(Code code) {
    JCExpression written = call().receiver();
    Var self =
        code.emission.shortcuts.get(
            written == null ? call().tree().meth : TreeInfo.skipParens(written));
    if (self != null
        && !namesOnlyItsOwnObject(
            code.javac, producer.method().sym.enclClass(), producer.method().body)) {
      throw Refusal.unknownSource();
    }
    return self;
  }
}
