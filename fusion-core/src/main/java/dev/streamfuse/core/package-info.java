/**
 * Recognizes stream and Optional pipelines, models them, and emits loops. {@link
 * dev.streamfuse.core.Emitter} is where a finished model becomes a pending rewrite. Whatever cannot
 * be done exactly throws a {@link dev.streamfuse.core.Refusal}, and the code stays as written.
 */
package dev.streamfuse.core;
