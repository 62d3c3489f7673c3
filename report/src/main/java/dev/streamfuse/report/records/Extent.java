package dev.streamfuse.report.records;

/** The text of a pipeline: from its first character to just after its last, and its lines. */
public record Extent(int start, int end, int firstLine, int lastLine) {}
