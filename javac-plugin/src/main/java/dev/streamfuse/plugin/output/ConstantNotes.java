package dev.streamfuse.plugin.output;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.plugin.output.brief.Kinds;
import java.util.HashMap;
import java.util.Map;
import java.util.Spliterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Says what the bare numbers in generated code stand for. */
final class ConstantNotes {
  private static final long LARGEST_ARRAY = Integer.MAX_VALUE - 8;
  private static final Map<Integer, String> CHARACTERISTICS =
      Map.of(
          Spliterator.DISTINCT, "DISTINCT",
          Spliterator.SORTED, "SORTED",
          Spliterator.ORDERED, "ORDERED",
          Spliterator.SIZED, "SIZED");

  private final Rewrites rewrites;
  private final Map<JCTree, String> notes = new HashMap<>();

  ConstantNotes(JCTree code, Rewrites rewrites) {
    this.rewrites = rewrites;
    Syntax.forEach(code, this::study);
  }

  @Nullable String on(JCLiteral literal) {
    boolean isLargestArray =
        literal.value instanceof Number number && number.longValue() == LARGEST_ARRAY;
    return isLargestArray ? "largest array" : notes.get(literal);
  }

  private void study(JCTree tree) {
    if (tree instanceof JCBinary test && Kinds.isKind(test.lhs, rewrites)) {
      note(test.rhs, Kinds::nameOf);
    } else if (tree instanceof JCBinary test && Kinds.isHash(test.lhs)) {
      note(test.rhs, Kinds::classWithHash);
    } else if (tree instanceof JCMethodInvocation call
        && call.meth instanceof JCFieldAccess method
        && method.name.contentEquals("hasCharacteristics")) {
      call.args.forEach(argument -> note(argument, CHARACTERISTICS::get));
    } else if (tree instanceof JCMethodDecl method && Kinds.isLookUp(method)) {
      Syntax.forEach(method.body, this::noteKindGiven);
    }
  }

  private void noteKindGiven(JCTree tree) {
    if (tree instanceof JCReturn exit) {
      note(exit.expr, Kinds::nameOf);
    }
  }

  private void note(JCTree tree, Function<Integer, @Nullable String> meaning) {
    String note =
        tree instanceof JCLiteral literal && literal.value instanceof Integer number
            ? meaning.apply(number)
            : null;
    if (note != null) {
      notes.put(tree, note);
    }
  }
}
