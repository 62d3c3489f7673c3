package dev.streamfuse.core.model.function;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Argument;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.call.Call;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads {@code and}, {@code or}, {@code negate}, {@code andThen} and {@code compose}. */
final class Combinators {
  private Combinators() {}

  /** Null unless the receiver is seen to be a lambda, which cannot override these methods. */
  static @Nullable Callback read(Call call) {
    JCExpression receiver = call.receiver();
    if (receiver == null || !Syntax.ownerName(call.method()).startsWith("java.util.function.")) {
      return null;
    }
    Callback first = Callbacks.known(call.reader(), receiver, Operand.Check.NOT_NULL);
    if (first == null) {
      return null;
    }
    return switch (call.signature()) {
      case "negate/0" -> new NegatedCallback(call, first);
      case "and/1", "or/1" -> new Junction(call, first, Callbacks.required(call, 0));
      case "andThen/1", "compose/1" -> new Composition(call, first, Callbacks.required(call, 0));
      default -> null;
    };
  }

  /** A function made of a receiver and an argument. */
  private interface Pair extends Callback {
    Call call();

    Callback receiver();

    Callback argument();

    @Override
    default JCExpression tree() {
      return call().tree();
    }

    @Override
    default List<Callback> parts() {
      return List.of(receiver(), argument());
    }

    @Override
    default void evaluate(Code code) {
      Argument.prepare(code, parts());
    }
  }

  private record Junction(Call call, Callback receiver, Callback argument) implements Pair {
    @Override
    public Type resultType() {
      return call.javac().syms.booleanType;
    }

    @Override
    public boolean ignoresBoxIdentity() {
      return receiver.ignoresBoxIdentity() && argument.ignoresBoxIdentity();
    }

    @Override
    public Value call(Code code, Value... arguments) {
      Var holds = code.var("holds", receiver.test(code, arguments));
      code.ifThen(
          call.name().equals("and") ? holds : holds.not(),
          open -> open.assign(holds, argument.test(open, arguments)));
      return holds;
    }
  }

  private record Composition(Call call, Callback receiver, Callback argument) implements Pair {
    private Callback first() {
      return call.name().equals("compose") ? argument : receiver;
    }

    private Callback second() {
      return call.name().equals("compose") ? receiver : argument;
    }

    @Override
    public Type resultType() {
      return second().resultType();
    }

    @Override
    public @Nullable Type unboxedResult() {
      return second().unboxedResult();
    }

    @Override
    public Value call(Code code, Value... arguments) {
      return second().call(code, first().call(code, arguments).keep(code, "mapped"));
    }

    /** Two consumers get the same arguments. */
    @Override
    public void run(Code code, Value... arguments) {
      receiver.run(code, arguments);
      argument.run(code, arguments);
    }
  }
}
