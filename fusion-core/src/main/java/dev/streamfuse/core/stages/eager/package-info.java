/** Calls that run a function over a whole collection or array at once, without a stream. */
package dev.streamfuse.core.stages.eager;
