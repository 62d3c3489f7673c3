package dev.streamfuse.core.code;

import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.util.ListBuffer;

/** A statement of generated code, whose tree is built when the whole method is known. */
public interface Statement {
  void appendTo(ListBuffer<JCStatement> block);
}
