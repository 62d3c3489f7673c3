package dev.streamfuse.strategies.effects;

import com.sun.tools.javac.tree.JCTree;

/** An effect, and the expression that has it. */
public record Blame(Effect effect, JCTree tree) {
  private static final int LONGEST_QUOTE = 60;

  /** A clause such as "`log(x)` may have side effects". */
  public String describe() {
    String code = tree.toString().replaceAll("\\s+", " ");
    String quote = code.length() > LONGEST_QUOTE ? code.substring(0, LONGEST_QUOTE) + "..." : code;
    return "`" + quote + "` " + effect.wording();
  }
}
