package dev.streamfuse.core.stages.operation;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Blocks;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Exprs;
import dev.streamfuse.core.code.NullChecks;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.model.flow.Buffer;
import dev.streamfuse.core.model.flow.Deferral;
import dev.streamfuse.core.model.flow.Feed;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the head of a sorted stream without sorting the rest. Of equal elements the earlier wins,
 * as in a stable sort.
 *
 * <pre>{@code
 * source.sorted(order).limit(k)
 *
 * for (x : source) if (!isCut || order(x, bar) < 0) {
 *   kept.add(x);
 *   if (kept.size() >= 2 * k + SLACK) { sort(kept); cut it to k; bar = its last; isCut = true; }
 * }
 * sort(kept);
 * }</pre>
 *
 * @param skip the skip that follows the sort, if any
 * @param limit the limit that follows, or null if only the first element is wanted
 */
public record Selection(@Nullable SkipOp skip, @Nullable LimitOp limit, Care care) {
  /** What it takes to fail exactly when the sort would. */
  public enum Care {
    /** Nothing: comparisons cannot fail, or it does not matter when they do. */
    NONE,
    /** Any comparison of a bad element fails, but the sort would drain its input first. */
    DEFER_FAILURE,
    /** Some keys are read only on a tie. If one is bad, only the real sort can tell. */
    PROBE_KEYS
  }

  /** Spare room in the buffer, which makes sorting it rare even for a small limit. */
  private static final int SLACK = 16;

  /** Drains the upstream, and gives the loop over the selected elements. */
  Feed.Loop select(Code code, Feed upstream, Order order) {
    upstream.flow().size().requireFitsArray(code);
    if (care == Care.PROBE_KEYS) {
      return selectIfSound(code, upstream, order);
    }
    Type element = upstream.flow().element();
    if (skip == null && limit == null) {
      Var found = code.var("found", code.make.of(false));
      Var best = code.var("best", element, NullChecks.unset(code, element));
      drain(
          code,
          upstream,
          (at, next) ->
              offer(
                  at,
                  order,
                  found,
                  best,
                  next,
                  better -> {
                    better.assign(best, next.as(better, element));
                    better.assign(found, better.make.of(true));
                  }));
      return (at, body) -> at.ifThen(found, then -> body.accept(then, best));
    }
    Buffer kept = Buffer.growing(code, element);
    drain(code, upstream, keeper(code, kept, order));
    order.sort(code, kept);
    return kept::forEach;
  }

  private void drain(Code code, Feed upstream, BiConsumer<Code, Value> body) {
    if (care == Care.NONE) {
      upstream.forEach(code, body);
      return;
    }
    Deferral deferral = new Deferral(code);
    upstream.forEach(
        code, (at, element) -> deferral.attempt(at, tried -> body.accept(tried, element)));
    deferral.rethrow(code);
  }

  private Feed.Loop selectIfSound(Code code, Feed upstream, Order order) {
    Buffer all = upstream.drainToSort(code);
    Buffer kept = Buffer.growing(code, upstream.flow().element());
    BiConsumer<Code, Value> keeper = keeper(code, kept, order);
    Blocks.tryCatch(
        code,
        tried ->
            all.forEach(
                tried,
                (at, item) -> {
                  Value element = item.keep(at, "element");
                  order.probe(at, element);
                  keeper.accept(at, element);
                }),
        (handler, thrown) -> {
          handler.assign(kept.items(), all.items());
          handler.assign(kept.count(), all.count());
        });
    order.sort(code, kept);
    return kept::forEach;
  }

  /**
   * Collects what beats the last of the best so far, and now and then sorts and cuts the buffer.
   */
  private BiConsumer<Code, Value> keeper(Code code, Buffer kept, Order order) {
    Expr reach = code.let("reach", reach(code));
    Var isCut = code.var("isCut", code.make.of(false));
    Type type = code.javac.types.elemtype(kept.items().type());
    Var bar = code.var("bar", type, NullChecks.unset(code, type));
    Expr full = kept.count().minus(reach).minus(SLACK).ge(reach);
    return (at, element) ->
        offer(
            at,
            order,
            isCut,
            bar,
            element,
            better -> {
              kept.add(better, element);
              better.ifThen(
                  full,
                  cut -> {
                    order.sort(cut, kept);
                    cut.assign(kept.count(), reach);
                    cut.assign(bar, kept.items().at(kept.count().minus(1)));
                    cut.assign(isCut, cut.make.of(true));
                  });
            });
  }

  private static void offer(
      Code code, Order order, Expr hasBar, Expr bar, Value element, Consumer<Code> take) {
    Blocks.ifFirstOrBetter(code, hasBar, at -> order.compare(at, element, bar).lt(0), take);
  }

  /** How many elements the later stages can reach: at least one, and no more than fit an array. */
  private Expr reach(Code code) {
    Exprs make = code.make;
    Expr most = make.of((long) Integer.MAX_VALUE);
    Expr taken = limit == null ? make.of(1L) : make.min(limit.count(code), most);
    Expr reach = skip == null ? taken : taken.plus(make.min(skip.count(code), most));
    return make.max(reach, make.of(1L));
  }
}
