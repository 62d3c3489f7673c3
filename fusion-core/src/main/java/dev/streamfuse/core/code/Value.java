package dev.streamfuse.core.code;

import com.sun.tools.javac.code.Type;

/**
 * Something that flows through a pipeline. It may be virtual: a box, tuple or Optional that exists
 * only as its parts until some code needs the object.
 */
public interface Value {
  /** The erased type that the object has, or would have. */
  Type type();

  /** The value as an expression, building the object first if need be. */
  Expr get(Code code);

  /** The value cast, boxed or unboxed to a type. */
  default Expr as(Code code, Type target) {
    return get(code).to(target);
  }

  /** The value in a form that can be used more than once, or later. */
  default Value keep(Code code, String name) {
    return this;
  }
}
