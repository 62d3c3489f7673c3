package dev.streamfuse.strategies;

import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;

/** Something to tell the user about a rewrite across an eager boundary. */
public record Remark(Kind kind, JCMethodInvocation at, String message) {
  /** What became of the rewrite. */
  public enum Kind {
    MADE,
    /** Made although {@code safe} would not have made it. */
    RISKED,
    DECLINED
  }
}
