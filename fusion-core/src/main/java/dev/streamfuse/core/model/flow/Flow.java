package dev.streamfuse.core.model.flow;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;

/**
 * What the library would know of the elements at one point of a pipeline. It decides which
 * callbacks run, so it follows the library's flags exactly.
 *
 * @param shortCircuits whether any stage of the whole pipeline, or of one around it, may stop early
 */
public record Flow(Type element, Size size, Flag sorted, Flag distinct, boolean shortCircuits) {
  public static Flow plain(Type element, Size size, boolean shortCircuits) {
    return new Flow(element, size, Flag.NO, Flag.NO, shortCircuits);
  }

  /** What is known of one of two flows, of which a condition chooses at run time. */
  public static Flow either(Code code, Expr condition, Flow one, Flow other) {
    Code place = code.section();
    return new Flow(
        one.element,
        Size.either(place, condition, one.size, other.size),
        Flag.either(place, condition, one.sorted, other.sorted),
        Flag.either(place, condition, one.distinct, other.distinct),
        one.shortCircuits || other.shortCircuits);
  }

  public Flow mappedTo(Type newElement) {
    return plain(newElement, size, shortCircuits);
  }

  public Flow widenedTo(Type newElement) {
    return new Flow(newElement, size, sorted, distinct, shortCircuits);
  }

  public Flow withSize(Size newSize) {
    return new Flow(element, newSize, sorted, distinct, shortCircuits);
  }

  public Flow withFlags(Flag newSorted, Flag newDistinct) {
    return new Flow(element, size, newSorted, newDistinct, shortCircuits);
  }

  public Flow unsized() {
    return withSize(Size.UNKNOWN);
  }
}
