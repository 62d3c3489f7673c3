package dev.streamfuse.core.javac;

import com.sun.tools.javac.code.Symbol.ClassSymbol;

/**
 * Where in a class an expression stands.
 *
 * @param member the name of the enclosing method; "new" or "static" in an initializer
 * @param thisIsOffLimits true before a constructor's call of super, and inside a serializable
 *     lambda, whose serialized form says whether it captures {@code this}
 * @param resultIsUnboxed whether the surrounding code at once unboxes the expression's value
 */
public record Site(
    ClassSymbol enclosingClass,
    String member,
    boolean isStrict,
    boolean thisIsOffLimits,
    boolean resultIsUnboxed) {}
