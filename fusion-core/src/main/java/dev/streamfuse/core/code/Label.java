package dev.streamfuse.core.code;

import com.sun.tools.javac.tree.JCTree.JCLabeledStatement;

/** The end of a block, as the target of a jump. */
public final class Label {
  final Code block;
  final JCLabeledStatement tree;
  boolean used;

  Label(Code block, JCLabeledStatement tree) {
    this.block = block;
    this.tree = tree;
  }
}
