package dev.streamfuse.plugin.output.brief;

import com.sun.tools.javac.tree.JCTree;
import dev.streamfuse.core.javac.CaseTest;

/** Answers the tests by which generated code picks a loop, as the commonest source would. */
final class CommonCase extends Revision {
  CommonCase(Draft draft) {
    super(draft);
  }

  @Override
  JCTree revise(JCTree copy) {
    if (!(copy instanceof CaseTest test)) {
      return copy;
    }
    draft.cases().add(test.cases());
    return draft.javac().make.Literal(test.commonValue());
  }
}
