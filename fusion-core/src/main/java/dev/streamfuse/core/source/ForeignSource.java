package dev.streamfuse.core.source;

import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.call.Api;
import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.call.CallReader;
import dev.streamfuse.core.code.Blocks;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Push;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.stream.Demand;
import dev.streamfuse.core.stream.Feed;
import dev.streamfuse.core.stream.Flow;
import dev.streamfuse.core.stream.Need;
import dev.streamfuse.core.stream.Opened;
import dev.streamfuse.core.stream.Size;
import dev.streamfuse.core.stream.Source;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** A stream made elsewhere. If it turns out parallel, or another library's, all runs as written. */
public final class ForeignSource extends Source {
  private final Operand stream;
  private final Shape shape;
  private final boolean isInner;
  private final boolean onlyIfBare;

  /** The call is the first that follows the stream, or that of the flatMap around it. */
  public ForeignSource(Call call, CallReader reader, JCExpression tree) {
    super(call);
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
                        open.call("sequential").as(shape.stream()),
                        "forEach",
                        shape.element(code.javac),
                        body::accept)));
  }

  /** Whether stages that the user wrote here still run on the real stream. */
  public boolean leavesStages() {
    Call last = call().reader().call(stream.tree());
    return !isInner || (last != null && last.isInstance(Api.STREAM));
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
    Opened opened = new RealStream(shape, demand.with(Need.BARE_STREAM, onlyIfBare)).open(given);
    Expr isOdd = StreamHelpers.isPlain(code, shape, given).not();
    Expr hasStages = opened.needsLibrary();
    return opened.needingLibrary(hasStages == null ? isOdd : isOdd.or(hasStages));
  }
}
