package dev.streamfuse.core.recognize.handedon;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Lambdas;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.javac.Initializers;
import dev.streamfuse.core.javac.Mobility;
import dev.streamfuse.core.javac.Site;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.Chain;
import dev.streamfuse.core.model.flow.Demand;
import dev.streamfuse.core.model.flow.Exit;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Opened;
import dev.streamfuse.core.model.flow.Operation;
import dev.streamfuse.core.model.flow.Pipeline;
import dev.streamfuse.core.model.flow.Size;
import dev.streamfuse.core.model.function.InlineCallback;
import dev.streamfuse.core.recognize.ForeignTails;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Neighbouring filter, map and peek stages of a stream that is handed on, as one stage that leaves
 * the library's flags as they did together. It yields at most one element for each, so it is as
 * lazy.
 *
 * <pre>{@code
 * stream.filter(p).map(f).filter(q)
 *
 * stream.mapMulti((x, sink) -> { if (p(x)) { y = f(x); if (q(y)) sink.accept(y); } })
 * }</pre>
 */
public record MergedStages(Pipeline pipeline) implements Chain {
  @Override
  public List<Pipeline> parts() {
    return List.of(pipeline);
  }

  /** Whether the call and the one before it could be one stage. */
  public static boolean hasNeighbour(Call last) {
    Call previous = last.previous();
    return ForeignTails.canMerge(last) && previous != null && ForeignTails.canMerge(previous);
  }

  private boolean has(String prefix) {
    return pipeline.operations().stream().anyMatch(stage -> stage.call().name().startsWith(prefix));
  }

  private Shape input() {
    Call first = pipeline.operations().get(0).call();
    return Shape.inside(first.javac(), requireNonNull(first.receiver()).type);
  }

  private Shape output() {
    return pipeline.operations().get(pipeline.operations().size() - 1).call().resultShape();
  }

  /**
   * Whether its function could make another thread wait for this class's initializer, as no stage
   * did.
   */
  public boolean mayWait() {
    Site site = pipeline.source().call().reader().site();
    for (InlineCallback callback : all(InlineCallback.class)) {
      if (callback.needsHost(site) || Mobility.usesThis(callback.tree())) {
        return false;
      }
    }
    return Initializers.mayPublishEarly(pipeline.source().call().javac(), site.enclosingClass());
  }

  /** The stream method that does it all, or null if the release has none. */
  public @Nullable String method() {
    if (!has("map")) {
      return has("filter") ? "filter" : "peek";
    }
    String conversion =
        input() == output()
            ? ""
            : switch (output()) {
              case OBJECT -> "ToObj";
              case INT -> "ToInt";
              case LONG -> "ToLong";
              case DOUBLE -> "ToDouble";
            };
    if (!has("filter")) {
      return "map" + conversion;
    }
    boolean exists = input() == output() || input() == Shape.OBJECT;
    return exists && pipeline.source().call().javac().targetsAtLeast(16)
        ? "mapMulti" + conversion
        : null;
  }

  @Override
  public Value emit(Code code) {
    Opened opened = pipeline.open(code, Demand.NONE);
    Expr stream = opened.streams().get(0);
    String method = requireNonNull(method());
    Symbol declared = stream.type().tsym.members().findFirst(code.javac.names.fromString(method));
    Type function = declared.type.getParameterTypes().head;
    Expr merged =
        stream.call(
            method,
            Lambdas.lasting(code, function, (inside, given) -> body(inside, method, given)));
    return requireNonNull(opened.mustUseLibrary(code)).choose(opened.onLibrary(code), merged);
  }

  private @Nullable Value body(Code code, String method, List<Expr> given) {
    Flow flow = Flow.plain(input().element(code.javac), Size.UNKNOWN, false);
    Feed feed = new Feed(flow, (at, receiver) -> receiver.accept(at, given.get(0), Exit.NEVER));
    for (Operation operation : pipeline.operations()) {
      feed = operation.apply(code, feed);
    }
    Type element = output().element(code.javac);
    if (method.startsWith("mapMulti")) {
      Expr sink = given.get(1).as(output().consumer());
      feed.forEach(code, (at, value) -> at.run(sink.call("accept", value.as(at, element))));
      return null;
    }
    if (method.equals("peek")) {
      feed.forEach(code, (at, value) -> {});
      return null;
    }
    boolean filters = method.equals("filter");
    Var result = code.var("result", filters ? code.javac.syms.booleanType : element);
    feed.forEach(
        code, (at, value) -> at.assign(result, filters ? at.make.of(true) : value.as(at, element)));
    return result;
  }
}
