package dev.streamfuse.core.recognize;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.util.Name;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.call.Api;
import dev.streamfuse.core.model.call.Call;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Describes a chain of calls for people, as in {@code List.filter.map -> toList}. */
public final class Descriptions {
  private Descriptions() {}

  public static String of(Call last) {
    Deque<String> names = new ArrayDeque<>();
    Call call = last;
    Call previous = last.previous();
    while (previous != null && previous.isInstance(last.api()) && isStep(previous)) {
      names.addFirst(previous.name());
      call = previous;
      previous = call.previous();
    }
    names.addFirst(origin(call, previous));
    return String.join(".", names) + " -> " + ending(last);
  }

  private static boolean isStep(Call call) {
    return (call.api() == Api.STREAM && !call.isStreamTerminal()) || call.api() == Api.OPTIONAL;
  }

  private static String origin(Call first, @Nullable Call source) {
    JCExpression receiver = source == null ? null : source.receiver();
    if (source != null && receiver != null && source.name().equals("stream")) {
      return typeName(first, receiver.type);
    }
    if (source != null && source.method().isStatic() && Syntax.isJdk(source.method())) {
      return source.method().owner.name + "." + source.name();
    }
    return first.method().owner.name.toString();
  }

  private static String typeName(Call call, Type type) {
    Name name = call.javac().erase(type).tsym.name;
    return name.isEmpty() ? "Collection" : name.toString();
  }

  private static String ending(Call last) {
    Call collector =
        last.signature().equals("collect/1") ? last.reader().call(last.argument(0)) : null;
    return collector == null ? last.name() : "collect(" + collector.name() + ")";
  }
}
