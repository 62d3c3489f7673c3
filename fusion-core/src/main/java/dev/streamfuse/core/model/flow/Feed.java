package dev.streamfuse.core.model.flow;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Everything upstream of a stage: what is known of its elements, and the code that yields them.
 *
 * @param unseenBoxesOf set if each element is a new box of this primitive whose identity no code
 *     has seen, so that a stage may hold the primitive and box it again
 * @param buffered set if the elements come out of a sort
 */
public record Feed(
    Flow flow,
    BiConsumer<Code, Receiver> driver,
    @Nullable Type unseenBoxesOf,
    @Nullable Buffered buffered) {
  /** Writes a loop that hands each element to the body. */
  public interface Loop {
    void write(Code code, BiConsumer<Code, Value> body);
  }

  public Feed(Flow flow, BiConsumer<Code, Receiver> driver) {
    this(flow, driver, null, null);
  }

  public static Feed replaying(Flow flow, Buffered buffered) {
    return new Feed(
        flow,
        (code, next) -> looping(flow, buffered.inArray(code)::forEach).drive(code, next),
        null,
        buffered);
  }

  /** One of two feeds, each of which is bound only if the condition chooses it. */
  public static Feed either(
      Code code, Expr condition, Function<Code, Feed> ifTrue, Function<Code, Feed> ifFalse) {
    Feed one = code.ifThenKeeping(condition, ifTrue);
    Feed other = code.ifThenKeeping(condition.not(), ifFalse);
    return new Feed(
        Flow.either(code, condition, one.flow, other.flow),
        (at, receiver) -> {
          receiver.begin().accept(at);
          at.ifElse(
              condition,
              then -> one.drive(then, receiver.begun()),
              otherwise -> other.drive(otherwise, receiver.begun()));
        });
  }

  public static Feed looping(Flow flow, Loop loop) {
    return looping(flow, loop, code -> {});
  }

  /** The check runs when the loop ends, however it is left. */
  public static Feed looping(Flow flow, Loop loop, Consumer<Code> check) {
    return new Feed(
        flow,
        (code, receiver) -> {
          receiver.begin().accept(code);
          Expr wanted = receiver.wanted();
          code.ifThen(
              wanted == null ? code.make.of(true) : wanted,
              then -> then.checked(inside -> write(inside, loop, receiver), check));
        });
  }

  private static void write(Code code, Loop loop, Receiver receiver) {
    code.block(
        "elements",
        (block, end) ->
            loop.write(
                block, (body, element) -> receiver.accept(body, element, at -> at.jump(end))));
  }

  public void drive(Code code, Receiver receiver) {
    driver.accept(code, receiver);
  }

  public void forEach(Code code, BiConsumer<Code, Value> body) {
    drive(code, Receiver.of((at, element, exit) -> body.accept(at, element)));
  }

  /** A feed whose stage needs no state: it only puts a step before its receiver. */
  public Feed through(Flow result, Function<Receiver, Step> step) {
    return new Feed(result, (code, next) -> drive(code, next.behind(step.apply(next))));
  }

  public Feed ofUnseenBoxes(@Nullable Type primitive) {
    return new Feed(flow, driver, primitive, buffered);
  }

  /** A buffer with all the elements, which the caller may keep or change. */
  public Buffer drain(Code code) {
    return buffered != null ? buffered.inArray(code) : fill(code, Buffer.forResult(code, flow));
  }

  /** The same for a sort. */
  public Buffer drainToSort(Code code) {
    return buffered != null ? buffered.inArray(code) : fill(code, Buffer.forSort(code, flow));
  }

  private Buffer fill(Code code, Buffer buffer) {
    forEach(code, buffer::add);
    return buffer;
  }
}
