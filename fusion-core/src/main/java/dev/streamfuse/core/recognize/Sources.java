package dev.streamfuse.core.recognize;

import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.call.Api;
import dev.streamfuse.core.call.Call;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.source.ArraySource;
import dev.streamfuse.core.source.CollectionSource;
import dev.streamfuse.core.source.ConcatSource;
import dev.streamfuse.core.source.GenerateSource;
import dev.streamfuse.core.source.IterateSource;
import dev.streamfuse.core.source.OptionalSource;
import dev.streamfuse.core.source.RangeSource;
import dev.streamfuse.core.source.SpliteratorSource;
import dev.streamfuse.core.source.TextSource;
import dev.streamfuse.core.source.ValuesSource;
import dev.streamfuse.core.stream.Pipeline;
import dev.streamfuse.core.stream.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table of sources. */
public final class Sources {
  private Sources() {}

  /** The source that a call is, or null. */
  public static @Nullable Source read(Call call) {
    if (call.isStatic(Api.STREAM)) {
      return switch (call.signature()) {
        case "of/1" ->
            call.method().isVarArgs() && !ValuesSource.fits(call)
                ? new ArraySource(call)
                : new ValuesSource(call);
        case "empty/0" -> new ValuesSource(call);
        case "ofNullable/1" -> OptionalSource.ofNullable(call);
        case "range/2", "rangeClosed/2" -> new RangeSource(call);
        case "iterate/2", "iterate/3" -> new IterateSource(call);
        case "generate/1" -> new GenerateSource(call);
        case "concat/2" -> concat(call);
        default -> null;
      };
    }
    if (call.isStatic(Api.ARRAYS) && call.name().equals("stream")) {
      return new ArraySource(call);
    }
    if (call.isStatic(Api.STREAM_SUPPORT) && call.arity() == 2) {
      return SpliteratorSource.read(call);
    }
    if (call.isInstance(Api.OPTIONAL) && call.signature().equals("stream/0")) {
      return OptionalSource.read(call);
    }
    if (call.isJdkMember(Collection.class, "stream/0")) {
      return CollectionSource.read(call);
    }
    if (call.isJdkMember(CharSequence.class, "chars/0")
        || call.isJdkMember(CharSequence.class, "codePoints/0")) {
      return TextSource.read(call);
    }
    return null;
  }

  private static @Nullable Source concat(Call call) {
    List<Pipeline> halves = new ArrayList<>();
    for (JCExpression half : call.tree().args) {
      Pipeline pipeline = Pipelines.known(call.reader().nested(), half);
      // How a spliterator is driven depends on later stages, which are not bound yet.
      if (pipeline == null || pipeline.source().traits().contains(Trait.PUSHES)) {
        return null;
      }
      halves.add(pipeline);
    }
    return new ConcatSource(call, halves);
  }
}
