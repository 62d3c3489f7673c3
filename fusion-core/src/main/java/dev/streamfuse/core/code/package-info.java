/**
 * The builder of generated code. Stages write statements into a {@code Code} block and combine
 * {@code Expr} values; javac's trees are built from them last. An {@code Emission} holds what all
 * the code of one pipeline shares.
 */
package dev.streamfuse.core.code;
