package dev.streamfuse.core.recognize.handedon;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMemberReference.ReferenceKind;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Lambdas;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.javac.Initializers;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.Chain;
import dev.streamfuse.core.model.call.Stage;
import dev.streamfuse.core.stages.collection.KnownCollections;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** {@link SkippedIfEmpty} for a mapper that is written as {@code List::stream}. */
public final class SkippingReference extends Stage implements Chain {
  private final Operand stream;
  private final Type collection;

  public SkippingReference(Call flatMap) {
    super(flatMap);
    stream =
        flatMap
            .reader()
            .operand(
                requireNonNull(flatMap.receiver()),
                flatMap.javac().type(Stream.class),
                "stream",
                Operand.Check.NONE);
    collection = elementOf((JCMemberReference) flatMap.argument(0), flatMap.javac());
  }

  public static boolean fits(Call call) {
    return call.is(Stream.class, "flatMap/1")
        && !Initializers.mayPublishEarly(call.javac(), call.reader().site().enclosingClass())
        && call.receiver() != null
        && Syntax.isStream(call.receiver().type)
        && call.argument(0) instanceof JCMemberReference reference
        && reference.kind == ReferenceKind.UNBOUND
        && reference.name.contentEquals("stream")
        && call.javac().isAlwaysPresent(reference.expr.type)
        && call.javac().isAlwaysPresent(elementOf(reference, call.javac()))
        && KnownCollections.mayInclude(call.javac(), elementOf(reference, call.javac()));
  }

  /** The class that the reference casts each element to. */
  private static Type elementOf(JCMemberReference reference, JavacServices javac) {
    return javac.erase(reference.getDescriptorType(javac.types).getParameterTypes().head);
  }

  @Override
  protected List<Operand> arguments() {
    return List.of(stream);
  }

  @Override
  public Value emit(Code code) {
    prepare(code);
    Expr mapper =
        Lambdas.lasting(
            code,
            code.javac.type(Function.class),
            (inside, given) -> {
              Expr items = inside.let("items", given.get(0).to(collection));
              Expr whole = items.as(Collection.class).call("stream");
              return KnownCollections.isEmpty(inside, collection, items)
                  .choose(inside.make.zero(whole.type()), whole);
            });
    return stream.expr(code).call("flatMap", mapper);
  }
}
