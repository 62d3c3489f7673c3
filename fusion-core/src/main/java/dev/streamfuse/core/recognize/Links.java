package dev.streamfuse.core.recognize;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.Limits;
import dev.streamfuse.core.model.call.Api;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.CallReader;
import dev.streamfuse.core.model.call.StreamVariables;
import dev.streamfuse.core.stages.source.ProducerCall;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The calls of a stream expression, followed back through variables and private methods.
 *
 * @param root the expression that the first call is made on
 * @param reader the reader of the root
 * @param calls the intermediate calls, in their order
 * @param producers the calls of private methods on the way to the root, outermost first
 * @param heldIn for each tree that is written in an assignment to a stream variable, that
 *     assignment
 */
record Links(
    JCExpression root,
    CallReader reader,
    List<Call> calls,
    List<ProducerCall> producers,
    Map<JCTree, StreamVariables.Assignment> heldIn) {
  static Links of(CallReader start, JCExpression stream) {
    Deque<Call> calls = new ArrayDeque<>();
    List<ProducerCall> producers = new ArrayList<>();
    Map<JCTree, StreamVariables.Assignment> heldIn = new HashMap<>();
    CallReader reader = start;
    StreamVariables.Assignment holder = null;
    JCExpression rest = stream;
    while (true) {
      rest = stages(reader, rest, holder, calls, heldIn);
      StreamVariables variables = reader.variables();
      List<StreamVariables.Assignment> assignments =
          variables == null ? null : variables.usedOnlyBy(rest, reader.site());
      Call call = reader.call(rest);
      ProducerCall producer = call == null ? null : ProducerCall.read(call);
      if (assignments != null) {
        for (int i = assignments.size() - 1; i > 0; i--) {
          StreamVariables.Assignment later = assignments.get(i);
          CallReader own = later.capturesOutlive() ? reader : reader.keepingFunctions();
          JCExpression unused = stages(own, later.value(), later, calls, heldIn);
        }
        holder = assignments.get(0);
        rest = holder.value();
      } else if (producer != null) {
        producers.add(producer);
        reader = reader.inProducer();
        rest = producer.producer().result();
      } else {
        return new Links(rest, reader, List.copyOf(calls), producers, heldIn);
      }
    }
  }

  /** Adds the intermediate calls at the end of an expression, and gives what comes before them. */
  private static JCExpression stages(
      CallReader reader,
      JCExpression stream,
      StreamVariables.@Nullable Assignment holder,
      Deque<Call> calls,
      Map<JCTree, StreamVariables.Assignment> heldIn) {
    JCExpression rest = TreeInfo.skipParens(stream);
    while (true) {
      if (holder != null) {
        heldIn.put(rest, holder);
      }
      Call call = reader.call(rest);
      JCExpression receiver = call == null ? null : call.receiver();
      if (call == null
          || receiver == null
          || !call.isInstance(Api.STREAM)
          || call.isStreamTerminal()) {
        return rest;
      }
      if (calls.size() >= Limits.STAGES) {
        throw Limits.tooManyStages();
      }
      calls.addFirst(call);
      rest = TreeInfo.skipParens(receiver);
    }
  }

  /** Whether the stream can be used without the call having been made. */
  boolean isConditional(Call call) {
    StreamVariables.Assignment assignment = heldIn.get(call.tree());
    return assignment != null && assignment.isConditional();
  }

  /** The last switch in a chain rules all of it. */
  boolean isParallel() {
    Call first = reader.call(root);
    boolean parallel = first != null && first.name().equals("parallelStream");
    for (Call call : calls) {
      boolean undoes = call.name().equals("sequential") && !isConditional(call);
      parallel = call.name().equals("parallel") || (parallel && !undoes);
    }
    return parallel;
  }
}
