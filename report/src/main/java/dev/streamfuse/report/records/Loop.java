package dev.streamfuse.report.records;

import org.jspecify.annotations.Nullable;

/**
 * The generated code of a pipeline.
 *
 * @param brief the commonest case, with the lambdas in place; null in an older report
 * @param cases a sentence on which case that is and what others exist; null if there are none
 */
public record Loop(String full, @Nullable String brief, @Nullable String cases) {}
