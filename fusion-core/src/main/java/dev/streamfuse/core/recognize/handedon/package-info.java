/**
 * Rewrites of a stream that is returned or passed on. It stays a real stream, with the same
 * laziness, flags and close handlers, but has fewer stages or inner streams.
 */
package dev.streamfuse.core.recognize.handedon;
