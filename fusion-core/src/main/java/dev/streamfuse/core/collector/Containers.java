package dev.streamfuse.core.collector;

import com.sun.tools.javac.tree.JCTree.JCNewClass;
import dev.streamfuse.core.code.Trait;
import dev.streamfuse.core.function.Callback;
import dev.streamfuse.core.function.InlineCallback;
import dev.streamfuse.core.javac.Syntax;
import java.util.Set;

/** What may be assumed of the collection or map that a user's factory makes. */
final class Containers {
  private Containers() {}

  static Set<Trait> traits(Callback factory) {
    boolean fresh =
        factory instanceof InlineCallback inline
            && inline.body() instanceof JCNewClass creation
            && creation.args.isEmpty()
            && Syntax.isJdk(creation.type.tsym);
    return fresh
        ? Set.of(Trait.CALLS_OBJECT_METHODS, Trait.MAY_FAIL)
        : Set.of(Trait.CALLS_UNKNOWN_CODE, Trait.ACTS_AT_START);
  }
}
