package dev.streamfuse.core.javac;

import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCParens;
import java.util.List;

/**
 * A test by which generated code picks a way to run, such as one for the class of a list. To javac
 * it is a pair of parentheses; to a reader it says which way is the common one.
 */
public final class CaseTest extends JCParens {
  /**
   * The common case and the others, in words.
   *
   * @param shown such as "an ArrayList"; empty if the case is not worth a mention
   */
  public record Cases(String shown, List<String> others) {
    public static final Cases UNNAMED = new Cases("", List.of());

    public static Cases of(String shown, String... others) {
      return new Cases(shown, List.of(others));
    }
  }

  private final boolean commonValue;
  private final Cases cases;

  public CaseTest(JCExpression test, boolean commonValue, Cases cases) {
    super(test);
    this.commonValue = commonValue;
    this.cases = cases;
    pos = test.pos;
    type = test.type.baseType();
  }

  public boolean commonValue() {
    return commonValue;
  }

  public Cases cases() {
    return cases;
  }
}
