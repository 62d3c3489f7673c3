package dev.streamfuse.core.stream;

import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Operand;
import org.jspecify.annotations.Nullable;

/** A source that the loop can stand in for only if a test at run time passes. */
public interface Guarded {
  /** The object to test, or null if this source needs no test. */
  @Nullable Operand subject();

  /** True if the original pipeline must run instead. */
  Expr needsOriginal(Code code, Expr subject);
}
