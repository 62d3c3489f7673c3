package dev.streamfuse.core.stages.source;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.streamfuse.core.Limits;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.user.Parameter;
import dev.streamfuse.core.code.user.UserMethods;
import dev.streamfuse.core.javac.CodeSize;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Mobility;
import dev.streamfuse.core.javac.Site;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.CallReader;
import dev.streamfuse.core.model.call.Definitions;
import dev.streamfuse.core.model.call.Producer;
import dev.streamfuse.core.model.call.Stage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The call of a private method whose pipeline joins the caller's loop. It binds the parameters. */
public final class ProducerCall extends Stage {
  private final Producer producer;
  private final List<Operand> operands = new ArrayList<>();

  private ProducerCall(Call call, Producer producer) {
    super(call);
    this.producer = producer;
    for (int i = 0; i < call.arity(); i++) {
      operands.add(call.operand(i, "argument"));
    }
  }

  /**
   * Null unless the method is the class's own, and runs on the caller's {@code this} or on none.
   */
  public static @Nullable ProducerCall read(Call call) {
    Definitions definitions = call.reader().definitions();
    JavacServices javac = call.javac();
    Site site = call.reader().site();
    JCExpression object = call.receiver();
    boolean isOnThis =
        call.tree().meth instanceof JCIdent || (object != null && Syntax.isSelf(object));
    boolean isOwn =
        call.method().baseSymbol().owner == site.enclosingClass()
            && (call.method().isStatic() || (isOnThis && site.hasThis()));
    Producer producer = definitions != null && isOwn ? definitions.producer(call) : null;
    return producer != null
            && (javac.targetsAtLeast(17) || site.isStrict() == isStrict(producer.method().sym))
            && CodeSize.of(producer.result()) <= Limits.PASTED_LAMBDA_BYTES
            && !Mobility.of(javac, site, producer.result()).isPinned()
        ? new ProducerCall(call, producer)
        : null;
  }

  private static boolean isStrict(MethodSymbol method) {
    return ((method.flags() | method.owner.flags()) & Flags.STRICTFP) != 0;
  }

  public Producer producer() {
    return producer;
  }

  @Override
  protected List<Operand> arguments() {
    return operands;
  }

  @Override
  public List<Integer> positions() {
    List<Integer> positions = new ArrayList<>(List.of(producer.method().body.stats.head.pos));
    if (call().reader().origin() == CallReader.Origin.PRODUCER) {
      positions.addAll(super.positions());
    }
    return positions;
  }

  @Override
  public void prepare(Code code) {
    super.prepare(code);
    UserMethods.keepCalled(code, producer.method().sym);
    int index = 0;
    for (JCVariableDecl parameter : producer.method().params) {
      // As a variable, the value can be read by each copy of a lambda that captures it.
      new Parameter(code, parameter.sym, producer.result(), false)
          .bind(operands.get(index++).expr(code));
    }
  }
}
