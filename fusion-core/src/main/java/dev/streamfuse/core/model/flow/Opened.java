package dev.streamfuse.core.model.flow;

import static java.util.Objects.requireNonNull;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.javac.CaseTest;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A stream whose calls have been made, and which the terminal has yet to bind.
 *
 * @param binder does what the library does when the terminal starts
 * @param library gives the real stream instead
 * @param needsLibrary true at run time if no loop is exact for this stream; null if one always is
 * @param streams the real streams that a loop reads, each of which may be null; a flatMap closes
 *     them
 * @param exists false if the call gave null for a stream, as a mock may; null if it cannot have
 */
public record Opened(
    Function<Code, Feed> binder,
    Function<Code, Expr> library,
    @Nullable Expr needsLibrary,
    List<Expr> streams,
    @Nullable Expr exists) {

  public Opened(Function<Code, Feed> binder, Function<Code, Expr> library) {
    this(binder, library, null, List.of(), null);
  }

  /** For {@link Need#REAL_STREAM}. */
  public static Opened real(Expr stream) {
    return new Opened(
        code -> {
          throw new IllegalStateException("only the stream was asked for");
        },
        code -> stream);
  }

  public Feed bind(Code code) {
    return binder.apply(code);
  }

  public Expr onLibrary(Code code) {
    return library.apply(code);
  }

  /** The test for {@link #needsLibrary} once all arguments are through; null if none is needed. */
  public @Nullable Expr mustUseLibrary(Code code) {
    List<Expr> rejected = code.emission.rejectedByLibrary;
    code.emission.rejectedByLibrary = null;
    Expr condition = needsLibrary;
    for (Expr test : rejected == null ? List.<Expr>of() : rejected) {
      condition = requireNonNull(condition).or(test.not().mostly(CaseTest.Cases.UNNAMED).not());
    }
    return condition;
  }

  public Opened needingLibrary(@Nullable Expr condition) {
    return new Opened(binder, library, condition, streams, exists);
  }

  /** The same stream after some operations. */
  Opened then(List<Operation> operations) {
    return new Opened(
        code -> {
          Feed feed = bind(code);
          for (Operation operation : operations) {
            feed = operation.apply(code, feed);
          }
          return feed;
        },
        code -> {
          Expr stream = onLibrary(code);
          for (Operation operation : operations) {
            stream = operation.onLibrary(code, stream);
          }
          return stream;
        },
        needsLibrary,
        streams,
        operations.isEmpty() ? exists : null);
  }
}
