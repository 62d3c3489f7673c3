package dev.streamfuse.core.stages.collector;

import com.sun.tools.javac.tree.JCTree.JCNewClass;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.model.function.InlineCallback;
import java.util.HashMap;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The collections and maps that collectors fill, which a factory of the user's may make. */
final class Containers {
  private Containers() {}

  /** The map of a collector: the factory's, or else the library's default. */
  static Expr newMap(Code code, boolean concurrent, @Nullable Callback factory) {
    return factory != null
        ? factory.call(code).get(code)
        : code.make.create(concurrent ? ConcurrentHashMap.class : HashMap.class);
  }

  /** Without a factory the container is one of the JDK's. */
  static Set<Trait> traits(@Nullable Callback factory) {
    boolean fresh =
        factory == null
            || (factory instanceof InlineCallback inline
                && inline.body() instanceof JCNewClass creation
                && creation.args.isEmpty()
                && Syntax.isJdk(creation.type.tsym));
    return fresh
        ? Set.of(Trait.CALLS_OBJECT_METHODS, Trait.MAY_FAIL)
        : Set.of(Trait.CALLS_UNKNOWN_CODE, Trait.ACTS_AT_START);
  }
}
