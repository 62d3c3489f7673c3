package dev.streamfuse.core.stages.source;

import static java.util.Objects.requireNonNull;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Helper;
import dev.streamfuse.core.code.Lambdas;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.javac.CaseTest;
import dev.streamfuse.core.model.flow.Size;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The methods with which the loops of a class look at a real stream, and start it. They take and
 * give plain objects, since each new descriptor adds more to a class file than the casts do.
 */
final class StreamHelpers {
  private static final String PACKAGE = "java.util.stream.";
  private static final Helper.Input STREAM = new Helper.Input("stream", Object.class);
  private static final Helper.Input ACTION = new Helper.Input("action", Object.class);
  private static final Helper.Input STOPPED = new Helper.Input("stopped", boolean[].class);

  private final Code code;
  private final Shape shape;

  StreamHelpers(Code code, Shape shape) {
    this.code = code;
    this.shape = shape;
  }

  /**
   * Whether a stream of the JDK's has no stage after its source. Its class goes by the hash of its
   * name.
   */
  static Expr isBare(Shape shape, Expr stream) {
    String head = PACKAGE + (shape == Shape.OBJECT ? "Reference" : shape.infix()) + "Pipeline$Head";
    return classOf(stream)
        .call("getName")
        .call("hashCode")
        .eq(head.hashCode())
        .mostly(CaseTest.Cases.UNNAMED);
  }

  private static Expr classOf(Expr object) {
    return object.as(Object.class).call("getClass");
  }

  /**
   * Whether a loop can follow the stream: another library's may give other results, as StreamEx
   * does.
   */
  Expr isPlain(Expr stream) {
    return new Helper(
            "isPlain" + shape.infix(),
            List.of(STREAM),
            (at, inputs) -> {
              Expr given = inputs.get(0);
              Expr name = classOf(given).call("getName");
              // The one that is no nested class is a gatherer's, which has a collect of its own.
              Expr isStage =
                  name.call("startsWith", at.make.of(PACKAGE))
                      .and(name.call("indexOf", at.make.of('$')).gt(0));
              Expr isJdks =
                  classOf(given)
                      .call("getClassLoader")
                      .isNull()
                      .and(isBare(shape, given))
                      .or(isStage);
              return given
                  .isNotNull()
                  .and(isJdks)
                  .and(given.as(shape.stream()).call("isParallel").not());
            })
        .call(code, stream);
  }

  /** The stream's spliterator, bound as the library binds it before the first element. */
  Expr bind(Expr stream, boolean sorts) {
    return sorts ? bindForSort(stream) : bind(stream);
  }

  /** A bare stream is asked for its size, as any other asks its own source. */
  private Expr bind(Expr stream) {
    return spliterator(
        "bind",
        List.of(STREAM),
        (at, inputs) -> {
          Expr spliterator =
              at.let("spliterator", inputs.get(0).as(shape.stream()).call("spliterator"));
          at.ifThen(
              isBare(shape, inputs.get(0)),
              then -> then.run(spliterator.call("getExactSizeIfKnown")));
          return spliterator;
        },
        stream);
  }

  /** It fails as a sort does if there are known to be more elements than an array holds. */
  private Expr bindForSort(Expr stream) {
    return spliterator(
        "bindForSort",
        List.of(STREAM),
        (at, inputs) -> {
          Expr spliterator =
              at.let("spliterator", inputs.get(0).as(shape.stream()).call("spliterator"));
          Size.requireFitsArray(at, spliterator.call("getExactSizeIfKnown"));
          return spliterator;
        },
        stream);
  }

  /** A spliterator with the stream's own flags, which may not be those of its source. */
  Expr withFlags(Expr stream) {
    return spliterator(
        "withFlags",
        List.of(STREAM),
        (at, inputs) -> {
          Expr nothing = Lambdas.consumer(at, shape.element(at.javac), (inside, element) -> {});
          return inputs.get(0).as(shape.stream()).call("peek", nothing).call("spliterator");
        },
        stream);
  }

  /** How the library would come to drive a stream that is stopped early. */
  enum Search {
    PLAIN("search"),
    /** A limit of zero may have stopped it before its first element. */
    LIMITED("searchLimited"),
    /** As the inner stream of a flatMap, which each JDK stops in its own way. */
    INNER("searchInner");

    private final String helper;

    Search(String helper) {
      this.helper = helper;
    }
  }

  /**
   * The spliterator of a bare stream, for the caller to advance. Any other stream is run here until
   * the action has set the flag; unlike a terminal, {@code peek} also sees what a mapMulti pushes
   * late.
   */
  Expr search(Search kind, boolean sorts, Expr stream, Expr action, Expr stopped) {
    return spliterator(
        kind.helper + (sorts ? "ForSort" : ""),
        List.of(STREAM, ACTION, STOPPED),
        (at, inputs) -> {
          Expr given = inputs.get(0).as(shape.stream());
          Expr flag = inputs.get(2).at(0);
          at.ifThen(
              isBare(shape, inputs.get(0)),
              then ->
                  then.returns(
                      kind == Search.INNER
                          ? given.call("spliterator")
                          : new StreamHelpers(then, shape).bind(inputs.get(0), sorts)));
          Expr source =
              switch (kind) {
                case PLAIN -> given;
                case LIMITED -> flag.choose(given.call("limit", at.make.of(0L)), given);
                case INNER -> asInner(at, given);
              };
          Expr isStopped = Lambdas.function(at, shape.predicate(), (inside, element) -> flag);
          at.let(
              "found",
              source.call("peek", inputs.get(1).as(shape.consumer())).call("anyMatch", isStopped));
          return at.make.callStatic(shape.stream(), "empty").call("spliterator");
        },
        stream,
        action,
        stopped);
  }

  private Expr asInner(Code at, Expr stream) {
    return at.make
        .callStatic(Stream.class, "of", stream)
        .as(Object.class)
        .as(Stream.class)
        .call(
            shape == Shape.OBJECT ? "flatMap" : "flatMapTo" + shape.infix(),
            at.make.callStatic(Function.class, "identity"));
  }

  private Expr spliterator(
      String name, List<Helper.Input> inputs, Helper.Body body, Expr... arguments) {
    return new Helper(
            name + shape.infix(),
            inputs,
            (at, given) -> requireNonNull(body.write(at, given)).as(Object.class))
        .call(code, arguments)
        .as(shape.spliterator());
  }
}
