package dev.streamfuse.core.javac;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree;
import org.jspecify.annotations.Nullable;

/**
 * Where in a class an expression stands.
 *
 * @param member the name of the enclosing method; "new" or "static" in an initializer
 * @param thisIsOffLimits true before a constructor's call of super, and inside a serializable
 *     lambda, whose serialized form says whether it captures {@code this}
 * @param enclosingCode the lambda or method around it; the class, in a constructor or initializer;
 *     null in a finally block, which is compiled many times
 * @param resultIsUnboxed whether the surrounding code at once unboxes the expression's value
 */
public record Site(
    ClassSymbol enclosingClass,
    String member,
    boolean isStrict,
    boolean thisIsOffLimits,
    @Nullable JCTree enclosingCode,
    boolean resultIsUnboxed) {}
