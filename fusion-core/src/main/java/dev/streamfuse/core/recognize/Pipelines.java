package dev.streamfuse.core.recognize;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.Reason;
import dev.streamfuse.core.Refusal;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.CallReader;
import dev.streamfuse.core.model.call.Producer;
import dev.streamfuse.core.model.call.StreamVariables;
import dev.streamfuse.core.model.flow.Operation;
import dev.streamfuse.core.model.flow.Pipeline;
import dev.streamfuse.core.model.flow.Source;
import dev.streamfuse.core.model.flow.StreamChain;
import dev.streamfuse.core.model.flow.Terminal;
import dev.streamfuse.core.stages.operation.ConditionalOp;
import dev.streamfuse.core.stages.operation.HintOp;
import dev.streamfuse.core.stages.operation.Operations;
import dev.streamfuse.core.stages.source.ForeignSource;
import dev.streamfuse.core.stages.terminal.Terminals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads chains of stream calls into pipelines. */
public final class Pipelines {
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
    Links links = Links.of(call.reader(), receiver);
    if (links.isParallel()) {
      throw Refusal.parallel();
    }
    Pipeline pipeline = known(links);
    return new StreamChain(
        pipeline != null ? pipeline : afterForeignStream(terminal, receiver), terminal);
  }

  /** The pipeline of a stream expression, or null unless we know its source and every stage. */
  public static @Nullable Pipeline known(CallReader reader, JCExpression stream) {
    Links links = Links.of(reader, stream);
    return links.isParallel() ? null : known(links);
  }

  /**
   * Whether a method's stream starts from a source that we know, or from another private method.
   */
  public static boolean mayBeKnown(CallReader reader, Producer producer) {
    try {
      Links links = Links.of(reader.withoutDefinitions().inProducer(), producer.result());
      Call root = reader.call(links.root());
      boolean mayBeProduced =
          links.root() instanceof JCConditional
              || (root != null
                  && ((root.method().flags() & Flags.PRIVATE) != 0
                      || root.name().equals("concat")));
      return !links.isParallel() && (mayBeProduced || known(links) != null);
    } catch (Refusal refusal) {
      return false;
    }
  }

  static @Nullable Operation operation(Call call) {
    return Operations.read(call, Pipelines::inner);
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
    return new Pipeline(new ForeignSource(flatMap, reader, stream, false), List.of(), Map.of());
  }

  private static @Nullable Pipeline known(Links links) {
    Source source = Sources.read(links.reader(), links.root());
    if (source == null) {
      return null;
    }
    source.reachThrough(links.producers());
    StreamVariables.Assignment holder = links.heldIn().get(links.root());
    if (holder != null) {
      if (!canBeHeld(source)) {
        return null;
      }
      links.heldIn().put(source.call().tree(), holder);
    }
    List<Operation> operations = new ArrayList<>();
    for (Call call : links.calls()) {
      // A later sequential() has undone any parallel() that is still in the chain.
      Operation operation = call.name().equals("parallel") ? new HintOp(call) : operation(call);
      boolean isConditional = links.isConditional(call);
      if (operation == null || (isConditional && !ConditionalOp.fits(operation))) {
        return null;
      }
      operations.add(isConditional ? new ConditionalOp(operation) : operation);
    }
    return new Pipeline(source, operations, links.heldIn());
  }

  /** A test of the collection's class would come too late to fall back on the original. */
  private static boolean canBeHeld(Source source) {
    return source.call().reader().contractsHold() || !source.has(Trait.TRUSTS_COLLECTION);
  }

  private static Pipeline afterForeignStream(Terminal terminal, JCExpression receiver) {
    CallReader reader = terminal.call().reader().withoutVariables();
    Links links = Links.of(reader.withoutDefinitions(), receiver);
    Pipeline tail = ForeignTails.before(terminal, reader, links);
    boolean isUsable = Syntax.isStream(reader.javac().erase(receiver.type));
    if ((!tail.operations().isEmpty() || (links.calls().isEmpty() && isUsable))
        && reader.contractsHold()) {
      return tail;
    }
    for (Call call : links.calls()) {
      if (operation(call) == null && Sources.read(reader, links.root()) != null) {
        throw unsupported(call);
      }
    }
    throw Refusal.unknownSource();
  }

  private static Refusal unsupported(Call call) {
    return new Refusal(
        Reason.UNSUPPORTED_OPERATION,
        "No loop stands in for "
            + call.name()
            + "(); without that call the pipeline could be fused.");
  }
}
