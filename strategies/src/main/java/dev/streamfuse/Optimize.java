package dev.streamfuse;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asks StreamFuse to fuse the pipelines in a declaration. The nearest annotation wins, also over
 * the build's settings. Without the plugin it has no effect, and it leaves no trace in class files.
 */
@Retention(RetentionPolicy.SOURCE)
@Target({
  ElementType.PACKAGE,
  ElementType.TYPE,
  ElementType.METHOD,
  ElementType.CONSTRUCTOR,
  ElementType.FIELD,
  ElementType.LOCAL_VARIABLE
})
public @interface Optimize {
  /**
   * The strategy to use. If it is left out, the build's strategy applies.
   *
   * @return the strategy written in the annotation
   */
  Strategy value() default Strategy.SAFE;
}
