package dev.streamfuse.core.source;

import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Shape;
import dev.streamfuse.core.stream.Feed;
import dev.streamfuse.core.stream.Flow;
import dev.streamfuse.core.stream.Source;
import java.util.List;
import java.util.Spliterators;

/** Pulls the elements of a real stream, which an object of a class that we do not know has made. */
final class RealStreams {
  private RealStreams() {}

  /** Reads an object directly if the condition holds, and else asks it for its stream. */
  static Source.Opened unless(
      Code code, Call source, Expr isKnown, Expr asked, Source.Opened direct) {
    Expr stream = code.let("stream", isKnown.choose(code.make.zero(asked.type()), asked));
    return new Source.Closeable(
        (at, stops) ->
            Feed.either(
                at,
                isKnown,
                known -> direct.bind(known, stops),
                other -> feed(other, source, stream, stops)),
        List.of(stream));
  }

  static Feed feed(Code code, Call source, Expr stream, boolean shortCircuits) {
    Shape shape = source.resultShape();
    Expr spliterator = code.let("spliterator", spliterator(source, stream));
    Flow flow = SpliteratorSource.flow(code, spliterator, shape.element(code.javac), shortCircuits);
    Expr iterator = code.let("iterator", iterator(code, spliterator));
    String next = shape == Shape.INT ? "nextInt" : "next";
    return Feed.looping(
        flow,
        (at, body) ->
            at.loop(iterator.call("hasNext"), each -> body.accept(each, iterator.call(next))));
  }

  static Expr spliterator(Call source, Expr stream) {
    return sequential(source, stream).call("spliterator");
  }

  /** A flatMap makes its inner stream sequential. */
  static Expr sequential(Call source, Expr stream) {
    Expr given = stream.as(source.resultShape().stream());
    return source.reader().isInLambda() ? given.call("sequential") : given;
  }

  static Expr iterator(Code code, Expr spliterator) {
    return code.make.callStatic(Spliterators.class, "iterator", spliterator);
  }
}
