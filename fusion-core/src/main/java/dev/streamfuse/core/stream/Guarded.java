package dev.streamfuse.core.stream;

import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import org.jspecify.annotations.Nullable;

/** A source that the loop can stand in for only if a test at run time passes. */
public interface Guarded {
  /** The expression that makes the stream, or null if this source needs no test. */
  @Nullable JCExpression guardedStream();

  /** True if the original pipeline must run instead. The operands have been evaluated. */
  Expr needsOriginal(Code code);

  /** The value of {@link #guardedStream}, for the original pipeline to start from. */
  Expr original(Code code);
}
