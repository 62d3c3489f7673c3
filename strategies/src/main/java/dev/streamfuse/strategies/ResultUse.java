package dev.streamfuse.strategies;

import org.jspecify.annotations.Nullable;

/**
 * What the code around a pipeline does with it.
 *
 * @param comparedWith the constant that the result is at once compared with, if any
 * @param insideTry whether a handler in the same method could see a local variable after a failure
 */
public record ResultUse(@Nullable Long comparedWith, boolean insideTry) {}
