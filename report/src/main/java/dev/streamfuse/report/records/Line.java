package dev.streamfuse.report.records;

import org.jspecify.annotations.Nullable;

/**
 * One line of a report: the entry, and the long texts that only a report folder has.
 *
 * @param source the whole source text, which only the first line of a file has
 */
record Line(Entry entry, @Nullable Loop loop, @Nullable String source) {}
