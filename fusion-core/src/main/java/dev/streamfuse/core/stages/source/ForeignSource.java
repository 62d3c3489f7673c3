package dev.streamfuse.core.stages.source;

import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.Refusal;
import dev.streamfuse.core.code.Blocks;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Push;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.javac.CaseTest;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Api;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.CallReader;
import dev.streamfuse.core.model.flow.Demand;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Need;
import dev.streamfuse.core.model.flow.Opened;
import dev.streamfuse.core.model.flow.Size;
import dev.streamfuse.core.model.flow.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A stream made elsewhere. If it turns out parallel, or another library's, all runs as written. */
public final class ForeignSource extends Source {
  private final Operand stream;
  private final Shape shape;
  private final boolean isInner;
  private final boolean mayBeUsed;
  private final boolean onlyIfBare;

  /** The call is the first that follows the stream, or that of the flatMap around it. */
  public ForeignSource(Call call, CallReader reader, JCExpression tree, boolean mayBeUsed) {
    super(call);
    this.mayBeUsed = mayBeUsed;
    isInner = reader.isInLambda();
    shape = Shape.inside(call.javac(), tree.type);
    stream = reader.operand(tree, call.javac().type(shape.stream()), "stream", Operand.Check.NONE);
    onlyIfBare = false;
  }

  private ForeignSource(ForeignSource other) {
    super(other.call());
    isInner = other.isInner;
    shape = other.shape;
    stream = other.stream;
    mayBeUsed = other.mayBeUsed;
    onlyIfBare = true;
  }

  /** The same source, for stages that are to run as written if it has stages of its own. */
  public ForeignSource onlyIfBare() {
    return new ForeignSource(this);
  }

  /** Drains and closes the inner stream of a flatMap, which may be null or another library's. */
  public static void drain(Code code, Expr stream, Shape shape, BiConsumer<Code, Value> body) {
    Blocks.tryWith(
        code,
        stream.as(shape.stream()),
        (tried, open) ->
            tried.ifThen(
                open.isNotNull(),
                then ->
                    Push.all(
                        then,
                        shape.element(code.javac),
                        (at, action) ->
                            at.run(
                                open.call("sequential").as(shape.stream()).call("forEach", action)),
                        body::accept)));
  }

  /** Why stages that the user wrote here still run on the real stream; null if none do. */
  public @Nullable Refusal whyStagesAreLeft() {
    if (!isInner) {
      return Refusal.unknownSource();
    }
    Call last = call().reader().call(stream.tree());
    return last != null && last.isInstance(Api.STREAM) ? Refusal.unknownInnerSource() : null;
  }

  @Override
  protected List<Operand> arguments() {
    return List.of(stream);
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.CALLS_UNKNOWN_CODE, Trait.PUSHES, Trait.ENDLESS);
  }

  @Override
  public Opened open(Code code, Demand demand) {
    prepare(code);
    Expr given = stream.expr(code);
    if (isInner) {
      Flow flow = Flow.plain(shape.element(code.javac), Size.UNKNOWN, false);
      return new Opened(
          at -> Feed.looping(flow, (loop, body) -> drain(loop, given, shape, body)), at -> given);
    }
    // To stop a stream with stages hides its size, which a sort may refuse. And a stage of its own
    // may catch the failure of a limit's last element, after which only the library would stop.
    boolean needsBare =
        onlyIfBare || demand.has(Need.LIMIT) || (demand.has(Need.STOP) && demand.has(Need.SORT));
    if (mayBeUsed) {
      // A stream that was used before fails at its next call, ahead of the checks of all later
      // ones.
      code.emission.rejectedByLibrary = new ArrayList<>();
    }
    Opened opened =
        new RealStream(shape, demand.with(Need.OWN_STAGES).with(Need.BARE_STREAM, needsBare))
            .open(given);
    Expr isOdd =
        new StreamHelpers(code, shape)
            .isPlain(given)
            .mostly(
                CaseTest.Cases.of(
                    "a sequential stream of the JDK's", "a parallel or another library's stream"))
            .not();
    Expr hasStages = opened.needsLibrary();
    return opened.needingLibrary(hasStages == null ? isOdd : isOdd.or(hasStages));
  }
}
