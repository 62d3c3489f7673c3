package dev.streamfuse.core.stages.operation;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.value.Boxed;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Flag;
import dev.streamfuse.core.model.flow.Flow;
import dev.streamfuse.core.model.flow.Lazy;
import dev.streamfuse.core.model.flow.Operation;
import dev.streamfuse.core.model.flow.Receiver;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import dev.streamfuse.core.model.function.Ordering;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code sorted}: fills a buffer, sorts it and replays it. It vanishes on a sorted stream. */
public final class SortedOp extends Operation {
  private final @Nullable Callback comparator;
  private final @Nullable Selection selection;

  private SortedOp(Call call, @Nullable Callback comparator, @Nullable Selection selection) {
    super(call);
    this.comparator = comparator;
    this.selection = selection;
  }

  static SortedOp read(Call call) {
    if (call.arity() == 0) {
      return new SortedOp(call, null, null);
    }
    // The library's sort needs an object. One of our own pays only if it has the keys inlined.
    Callback comparator = Callbacks.required(call, 0);
    return new SortedOp(
        call,
        Ordering.inlinesKeys(comparator)
            ? comparator
            : Callbacks.object(call, 0, Operand.Check.NOT_NULL),
        null);
  }

  /** The comparator, or null for the natural order. */
  public @Nullable Callback comparator() {
    return comparator;
  }

  /** The same sort, keeping only the elements that the later stages can reach. */
  public SortedOp selecting(Selection newSelection) {
    return new SortedOp(call(), comparator, newSelection);
  }

  @Override
  protected List<Callback> arguments() {
    return comparator == null ? List.of() : List.of(comparator);
  }

  @Override
  public Set<Trait> traits() {
    if (comparator != null) {
      return Set.of(Trait.SORTS, Trait.MAY_FAIL);
    }
    return resultElement().isPrimitive()
        ? Set.of(Trait.SORTS, Trait.MAY_FAIL, Trait.READS_FLAGS)
        : Set.of(Trait.SORTS, Trait.MAY_FAIL, Trait.READS_FLAGS, Trait.CALLS_OBJECT_METHODS);
  }

  @Override
  public Feed apply(Code code, Feed upstream) {
    Flow before = upstream.flow();
    if (comparator == null && before.sorted().isSet()) {
      return upstream;
    }
    Flow after = before.withFlags(comparator == null ? Flag.YES : Flag.NO, before.distinct());
    Lazy presorted = before.sorted().atRunTime();
    if (comparator != null || presorted == null) {
      return sorted(upstream, after);
    }
    return new Feed(after, (at, next) -> sortUnless(presorted.get(), at, upstream, next));
  }

  /** Whether a collection is sorted shows only at run time, and decides the order of callbacks. */
  private void sortUnless(Expr presorted, Code code, Feed upstream, Receiver next) {
    Feed.Loop replay =
        code.ifThenKeeping(
            presorted.not(),
            then ->
                selection != null
                    ? selection.select(then, upstream, order(then, upstream.flow()))
                    : new Sorting(upstream, at -> order(at, upstream.flow())).inArray(then)
                        ::forEach);
    next.begin().accept(code);
    code.ifElse(
        presorted,
        then -> upstream.drive(then, next.begun()),
        otherwise -> Feed.looping(upstream.flow(), replay).drive(otherwise, next.begun()));
  }

  private Feed sorted(Feed upstream, Flow after) {
    Type primitive = upstream.unseenBoxesOf();
    // Equal whole numbers cannot be told apart, as two NaNs can, so the sort need not be stable.
    if (comparator == null
        && primitive != null
        && (primitive.hasTag(TypeTag.INT) || primitive.hasTag(TypeTag.LONG))) {
      Feed numbers =
          upstream.through(
              upstream.flow().widenedTo(primitive),
              next -> (at, element, exit) -> next.accept(at, element.as(at, primitive), exit));
      return sorted(numbers, after.widenedTo(primitive))
          .through(
              after,
              next -> (at, number, exit) -> next.accept(at, Boxed.of(at, number.get(at)), exit))
          .ofUnseenBoxes(primitive);
    }
    if (selection != null) {
      return new Feed(
          after,
          (at, next) ->
              Feed.looping(after, selection.select(at, upstream, order(at, upstream.flow())))
                  .drive(at, next));
    }
    return Feed.replaying(after, new Sorting(upstream, code -> order(code, upstream.flow())));
  }

  private Order order(Code code, Flow flow) {
    List<Type> element = call().tree().type.getTypeArguments();
    boolean ofStrings =
        !element.isEmpty() && code.javac.same(element.get(0), code.javac.syms.stringType);
    return new Order(code, comparator, flow.element().isPrimitive(), ofStrings);
  }
}
