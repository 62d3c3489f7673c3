package dev.streamfuse.core.stages.flatmap;

import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.flow.Pipeline;
import org.jspecify.annotations.Nullable;

/** Reads the pipelines that a function returns. The reader of whole pipelines supplies it. */
public interface InnerStreams {
  /** The pipeline of a stream that the function of a call returns, or null if it is opaque. */
  @Nullable Pipeline read(Call flatMap, JCExpression stream);
}
