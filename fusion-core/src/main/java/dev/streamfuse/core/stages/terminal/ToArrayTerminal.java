package dev.streamfuse.core.stages.terminal;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMemberReference.ReferenceKind;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Api;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Buffer;
import dev.streamfuse.core.model.flow.Demand;
import dev.streamfuse.core.model.flow.Feed;
import dev.streamfuse.core.model.flow.Lazy;
import dev.streamfuse.core.model.flow.Need;
import dev.streamfuse.core.model.flow.Receiver;
import dev.streamfuse.core.model.flow.Size;
import dev.streamfuse.core.model.flow.Terminal;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.Callbacks;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * {@code toArray}. If the size is known, the generator is called first and its array filled;
 * otherwise it is called last and the elements are copied.
 */
public final class ToArrayTerminal extends Terminal {
  private final @Nullable Callback generator;

  ToArrayTerminal(Call call) {
    super(call);
    generator = call.arity() == 1 ? Callbacks.lenient(call, 0) : null;
  }

  @Override
  protected List<Callback> arguments() {
    return generator == null ? List.of() : List.of(generator);
  }

  @Override
  public Set<Trait> traits() {
    if (generator == null) {
      return Set.of();
    }
    return isArrayConstructor()
        ? Set.of(Trait.USES_EXACT_SIZE, Trait.MAY_FAIL)
        : Set.of(Trait.USES_EXACT_SIZE, Trait.MAY_FAIL, Trait.ACTS_AT_START);
  }

  @Override
  public Value run(Code code, Feed feed) {
    if (generator == null) {
      return feed.drain(code).trimmed(code);
    }
    Size size = feed.flow().size();
    size.requireFitsArray(code);
    Lazy exact = size.exact();
    if (exact == null) {
      Buffer buffer = Buffer.growing(code, code.javac.syms.objectType);
      feed.forEach(code, buffer::add);
      return copyOut(code, buffer);
    }
    if (!size.mayBeUnknown()) {
      Buffer buffer = Buffer.of(code, generate(code, exact.get()), !size.isFixed());
      fill(code, feed, buffer, code.make.of(true));
      return buffer.trimmed(code);
    }
    Expr known = exact.get().ge(0);
    Buffer buffer = Buffer.growing(code, code.javac.syms.objectType);
    code.ifThen(known, then -> then.assign(buffer.items(), generate(then, exact.get())));
    fill(code, feed, buffer, known);
    Var result = code.blank("array", buffer.items().type());
    code.ifElse(
        known,
        then -> then.assign(result, buffer.trimmed(then)),
        otherwise -> otherwise.assign(result, copyOut(otherwise, buffer)));
    return result;
  }

  /** Whether the generator is {@code T[]::new}, whose array needs no checking. */
  private boolean isArrayConstructor() {
    return requireNonNull(generator).tree() instanceof JCMemberReference reference
        && reference.kind == ReferenceKind.ARRAY_CTOR;
  }

  private Expr generate(Code code, Expr length) {
    Value array =
        requireNonNull(generator)
            .call(code, length.to(code.javac.syms.intType).keep(code, "length"));
    Type objects = code.javac.arrayOf(code.javac.syms.objectType);
    return code.let("array", objects, array.get(code));
  }

  /** The library checks the length of a generated array only after any sort upstream. */
  private void fill(Code code, Feed feed, Buffer buffer, Expr sizeIsKnown) {
    Expr size = requireNonNull(feed.flow().size().exact()).get();
    Expr length = buffer.items().length();
    Consumer<Code> check =
        at -> {
          if (!isArrayConstructor()) {
            Expr message =
                at.make.format("Begin size %d is not equal to fixed size %d", size, length);
            at.failIf(sizeIsKnown.and(length.ne(size)), IllegalStateException.class, message);
          }
        };
    feed.drive(code, new Receiver(check, null, (at, element, exit) -> buffer.add(at, element)));
  }

  private Expr copyOut(Code code, Buffer buffer) {
    Expr array = generate(code, buffer.count());
    if (!isArrayConstructor()) {
      code.failIf(
          array.length().lt(buffer.count()),
          IndexOutOfBoundsException.class,
          code.make.of("does not fit"));
    }
    Expr zero = code.make.of(0);
    code.run(
        code.make.callStatic(
            System.class, "arraycopy", buffer.items(), zero, array, zero, buffer.count()));
    return array;
  }

  @Override
  public Demand demand() {
    return super.demand().with(Need.ARRAY).keeping(Need.SIZE, !storesWhatMapMakes(call()));
  }

  /** Whether the call is {@code map(lambda).toArray(T[]::new)}, where no store can fail. */
  public static boolean storesWhatMapMakes(Call call) {
    Call map = call.signature().equals("toArray/1") ? call.previous() : null;
    if (map == null
        || !map.isInstance(Api.STREAM)
        || !(map.name().equals("map") || map.name().equals("mapToObj"))
        || !(call.argument(0) instanceof JCMemberReference generator)
        || generator.kind != ReferenceKind.ARRAY_CTOR) {
      return false;
    }
    JavacServices javac = call.javac();
    return javac.fits(
        Callbacks.required(map, 0).resultType(), javac.types.elemtype(generator.expr.type));
  }
}
