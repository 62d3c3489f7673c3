package dev.streamfuse.core.recognize;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMemberReference.ReferenceKind;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.Limits;
import dev.streamfuse.core.Reason;
import dev.streamfuse.core.Refusal;
import dev.streamfuse.core.call.Api;
import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.call.CallReader;
import dev.streamfuse.core.call.Stage;
import dev.streamfuse.core.call.StreamVariables;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.operation.HintOp;
import dev.streamfuse.core.operation.Operations;
import dev.streamfuse.core.source.ConcatSource;
import dev.streamfuse.core.source.ForeignSource;
import dev.streamfuse.core.stream.Operation;
import dev.streamfuse.core.stream.Pipeline;
import dev.streamfuse.core.stream.Source;
import dev.streamfuse.core.stream.StreamChain;
import dev.streamfuse.core.stream.Terminal;
import dev.streamfuse.core.terminal.Terminals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads chains of stream calls into pipelines. */
public final class Pipelines {
  /** The calls of a chain in their order, and the expression that the first is made on. */
  private record Links(JCExpression root, List<Call> calls, Map<JCTree, JCVariableDecl> heldIn) {}

  private Pipelines() {}

  /** Reads the pipeline that ends in a terminal call, or says why it cannot be fused. */
  public static StreamChain read(Call call) {
    Terminal terminal = Terminals.read(call, Pipelines::inner);
    JCExpression receiver = call.receiver();
    if (terminal == null) {
      throw unsupported(call);
    }
    if (receiver == null) {
      throw Refusal.unknownSource();
    }
    CallReader reader = call.reader();
    Links links = links(reader, receiver);
    Call root = reader.call(links.root());
    if (isParallel(root, links.calls())) {
      throw Refusal.parallel();
    }
    Pipeline pipeline = known(reader, links);
    return new StreamChain(
        pipeline != null
            ? pipeline
            : afterForeignStream(call, links(reader.withoutVariables(), receiver)),
        terminal);
  }

  /** The pipeline of a stream expression, or null unless we know its source and every stage. */
  public static @Nullable Pipeline known(CallReader reader, JCExpression stream) {
    Links links = links(reader, stream);
    return isParallel(null, links.calls()) ? null : known(reader, links);
  }

  /**
   * A stream made elsewhere may be another library's, so its own stages run as they are written.
   */
  private static @Nullable Pipeline inner(Call flatMap, JCExpression stream) {
    CallReader reader = flatMap.reader().inLambda();
    Pipeline pipeline = known(reader, stream);
    if (pipeline != null || !Syntax.isStream(stream.type)) {
      return pipeline;
    }
    return new Pipeline(new ForeignSource(flatMap, reader, stream), List.of(), Map.of());
  }

  private static boolean isStandard(CallReader reader, JCExpression stream) {
    return Syntax.isJdk(reader.javac().erase(stream.type).tsym);
  }

  private static @Nullable Pipeline known(CallReader reader, Links links) {
    Call root = reader.call(links.root());
    Source source = root == null ? null : Sources.read(root);
    if (source == null || (!links.heldIn().isEmpty() && !canBeHeld(source))) {
      return null;
    }
    List<Operation> operations = new ArrayList<>();
    for (Call call : links.calls()) {
      // A later sequential() has undone any parallel() that is still in the chain.
      Operation operation =
          call.name().equals("parallel")
              ? new HintOp(call)
              : Operations.read(call, Pipelines::inner);
      if (operation == null) {
        return null;
      }
      operations.add(operation);
    }
    return new Pipeline(source, operations, links.heldIn());
  }

  /** The calls of a source in a variable are made where it is declared, and no callback may run. */
  private static boolean canBeHeld(Source source) {
    return (source.call().reader().contractsHold() || !source.has(Trait.TRUSTS_COLLECTION))
        && !(source instanceof ConcatSource)
        && !source.call().isInstance(Api.OPTIONAL);
  }

  private static Pipeline afterForeignStream(Call terminal, Links links) {
    Call root = terminal.reader().call(links.root());
    Pipeline tail = statelessTail(terminal, links);
    if (!tail.operations().isEmpty() && terminal.reader().contractsHold()) {
      return tail;
    }
    for (Call call : links.calls()) {
      if (root != null
          && Sources.read(root) != null
          && Operations.read(call, Pipelines::inner) == null) {
        throw unsupported(call);
      }
    }
    throw Refusal.unknownSource();
  }

  /** The stateless operations at the end of a chain, fed by all that comes before them. */
  private static Pipeline statelessTail(Call user, Links links) {
    Deque<Operation> operations = new ArrayDeque<>();
    List<Call> calls = links.calls();
    int first = calls.size();
    for (; first > 0; first--) {
      Call call = calls.get(first - 1);
      Operation operation = Operations.read(call, Pipelines::inner);
      if (operation == null
          || !operation.traits().contains(Trait.STATELESS)
          || !isStandard(call.reader(), requireNonNull(call.receiver()))
          || !hasOnlyInertArguments(operation)) {
        break;
      }
      operations.addFirst(operation);
    }
    JCExpression stream = first == 0 ? links.root() : calls.get(first - 1).tree();

    return new Pipeline(
        new ForeignSource(user, user.reader(), stream), List.copyOf(operations), Map.of());
  }

  /** A stream that was used before fails at its next call, ahead of that call's successors. */
  private static boolean hasOnlyInertArguments(Stage stage) {
    for (JCExpression argument : stage.call().tree().args) {
      JCExpression bare = TreeInfo.skipParens(argument);
      boolean inert =
          bare instanceof JCLambda
              || (bare instanceof JCMemberReference reference
                  && (reference.kind != ReferenceKind.BOUND || Syntax.isSelf(reference.expr)));
      if (!inert) {
        return false;
      }
    }
    return true;
  }

  private static Links links(CallReader reader, JCExpression stream) {
    StreamVariables variables = reader.variables();
    Deque<Call> calls = new ArrayDeque<>();
    Map<JCTree, JCVariableDecl> heldIn = new HashMap<>();
    JCVariableDecl holder = null;
    JCExpression rest = TreeInfo.skipParens(stream);
    while (true) {
      JCVariableDecl variable =
          variables == null ? null : variables.usedOnlyBy(rest, reader.site());
      if (variable != null) {
        holder = variable;
        rest = TreeInfo.skipParens(variable.init);
        continue;
      }
      if (holder != null) {
        heldIn.put(rest, holder);
      }
      Call call = reader.call(rest);
      JCExpression receiver = call == null ? null : call.receiver();
      if (call == null
          || receiver == null
          || !call.isInstance(Api.STREAM)
          || call.isStreamTerminal()) {
        return new Links(rest, List.copyOf(calls), heldIn);
      }
      if (calls.size() >= Limits.STAGES) {
        throw Limits.tooManyStages();
      }
      calls.addFirst(call);
      rest = TreeInfo.skipParens(receiver);
    }
  }

  /** The last switch in a chain rules all of it. */
  private static boolean isParallel(@Nullable Call root, List<Call> calls) {
    boolean parallel = root != null && root.name().equals("parallelStream");
    for (Call call : calls) {
      parallel = call.name().equals("parallel") || (parallel && !call.name().equals("sequential"));
    }
    return parallel;
  }

  private static Refusal unsupported(Call call) {
    return new Refusal(
        Reason.UNSUPPORTED_OPERATION,
        "No loop stands in for "
            + call.name()
            + "(); without that call the pipeline could be fused.");
  }
}
