package dev.streamfuse.core.source;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Helper;
import dev.streamfuse.core.code.Lambdas;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.stream.Size;
import java.util.List;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Stream;

/** The methods with which the loops of a class look at a real stream, and start it. */
final class StreamHelpers {
  private static final String PACKAGE = "java.util.stream.";

  private StreamHelpers() {}

  /**
   * Whether a stream of the JDK's has no stage after its source. Its class goes by the hash of its
   * name.
   */
  static Expr isBare(Shape shape, Expr stream) {
    String head = PACKAGE + (shape == Shape.OBJECT ? "Reference" : shape.infix()) + "Pipeline$Head";
    return className(stream).call("hashCode").eq(head.hashCode());
  }

  private static Expr className(Expr object) {
    return object.as(Object.class).call("getClass").call("getName");
  }

  /**
   * Whether a loop can follow the stream: another library's may give other results, as StreamEx
   * does.
   */
  static Expr isPlain(Code code, Shape shape, Expr stream) {
    return new Helper(
            "isPlain" + shape.infix(),
            List.of(input(shape)),
            (at, inputs) -> {
              Expr given = inputs.get(0);
              Expr isBooted =
                  given.as(Object.class).call("getClass").call("getClassLoader").isNull();
              Expr isJdks =
                  isBooted
                      .and(isBare(shape, given))
                      .or(className(given).call("startsWith", at.make.of(PACKAGE)));
              return given.isNotNull().and(isJdks).and(given.call("isParallel").not());
            })
        .call(code, stream);
  }

  /**
   * The stream's spliterator. A bare one is asked for its size, as the others ask their own source.
   */
  static Expr bind(Code code, Shape shape, boolean fillsArray, Expr stream) {
    return new Helper(
            (fillsArray ? "bindForArray" : "bind") + shape.infix(),
            List.of(input(shape)),
            (at, inputs) -> {
              Expr spliterator = at.let("spliterator", inputs.get(0).call("spliterator"));
              Expr size = spliterator.call("getExactSizeIfKnown");
              if (fillsArray) {
                Size.requireFitsArray(at, size);
              } else {
                at.ifThen(isBare(shape, inputs.get(0)), then -> then.run(size));
              }
              return spliterator;
            })
        .call(code, stream);
  }

  /** A spliterator with the stream's own flags, which may not be those of its source. */
  static Expr withFlags(Code code, Shape shape, Expr stream) {
    return new Helper(
            "withFlags" + shape.infix(),
            List.of(input(shape)),
            (at, inputs) ->
                inputs
                    .get(0)
                    .call(
                        "peek",
                        Lambdas.consumer(at, shape.element(at.javac), (inside, element) -> {}))
                    .call("spliterator"))
        .call(code, stream);
  }

  /**
   * The spliterator of a bare stream, for the caller to advance. Any other stream is run here until
   * the action has set the flag; unlike a terminal, {@code peek} also sees what a mapMulti pushes
   * late.
   *
   * @param isPulled whether it is the inner stream of a flatMap, which each JDK stops in its own
   *     way
   */
  static Expr search(
      Code code, Shape shape, boolean isPulled, Expr stream, Expr action, Expr stopped) {
    return new Helper(
            (isPulled ? "searchInner" : "search") + shape.infix(),
            List.of(
                input(shape),
                new Helper.Input("action", shape.consumer()),
                new Helper.Input("stopped", boolean[].class)),
            (at, inputs) -> {
              Expr given = inputs.get(0);
              Expr flag = inputs.get(2).at(0);
              at.ifThen(
                  isBare(shape, given),
                  then ->
                      then.returns(
                          isPulled ? given.call("spliterator") : bind(then, shape, false, given)));
              Expr source =
                  isPulled
                      ? asInner(at, shape, given)
                      : flag.choose(given.call("limit", at.make.of(0L)), given);
              Expr isStopped = Lambdas.function(at, shape.predicate(), (inside, element) -> flag);
              at.let("found", source.call("peek", inputs.get(1)).call("anyMatch", isStopped));
              return at.make.callStatic(
                  Spliterators.class, "empty" + shape.infix() + "Spliterator");
            })
        .call(code, stream, action, stopped);
  }

  private static Expr asInner(Code code, Shape shape, Expr stream) {
    return code.make
        .callStatic(Stream.class, "of", stream.as(Object.class))
        .call(
            shape == Shape.OBJECT ? "flatMap" : "flatMapTo" + shape.infix(),
            code.make.callStatic(Function.class, "identity"));
  }

  private static Helper.Input input(Shape shape) {
    return new Helper.Input("stream", shape.stream());
  }
}
