package dev.streamfuse.core.javac;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree;
import org.jspecify.annotations.Nullable;

/**
 * Where in a class an expression stands.
 *
 * @param member the name of the enclosing method; "new" or "static" in an initializer
 * @param self whether generated code may use {@code this}
 * @param enclosingCode the lambda or method around it; the class, in a constructor or initializer;
 *     null in a finally block, which is compiled many times
 * @param acceptsLoops whether a for loop here may be replaced by a block of generated code
 * @param isInSwitchExpression whether javac may have put operands aside for a try in there
 * @param resultIsUnboxed whether the surrounding code at once unboxes the expression's value
 */
public record Site(
    ClassSymbol enclosingClass,
    String member,
    boolean isStrict,
    Self self,
    @Nullable JCTree enclosingCode,
    boolean acceptsLoops,
    boolean isInSwitchExpression,
    boolean resultIsUnboxed) {
  /** What the code at a site has of {@code this}. */
  public enum Self {
    /**
     * It runs in an instance method. So must generated code, since a static call would wait for a
     * class initializer that another thread is still running.
     */
    AT_HAND,
    /** As {@link #AT_HAND}, in a serializable lambda that captures {@code this} anyway. */
    CAPTURED,
    /** It runs in a static method, or in a lambda that javac makes into one. */
    UNUSED,
    /**
     * It stands before a constructor's call of super, or in a lambda whose capture of {@code this}
     * must stay javac's decision.
     */
    OFF_LIMITS
  }

  public boolean hasThis() {
    return self == Self.AT_HAND || self == Self.CAPTURED;
  }

  /** Reflection rejects an annotation type that has a method beyond its elements. */
  public boolean acceptsMethods() {
    return (enclosingClass.flags() & Flags.ANNOTATION) == 0;
  }

  /**
   * Whether the order in which the code first names each local decides a constructor's parameters
   * or a serialized form.
   */
  public boolean exposesCaptureOrder() {
    return self == Self.OFF_LIMITS
        || self == Self.CAPTURED
        || enclosingClass.isDirectlyOrIndirectlyLocal();
  }
}
