/**
 * Reads a flight recording, finds the samples that the stream library took, and charges each to the
 * pipeline that called it.
 */
package dev.streamfuse.report.profile;
