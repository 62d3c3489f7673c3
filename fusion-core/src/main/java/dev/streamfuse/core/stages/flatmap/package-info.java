/**
 * Functions that return a stream, as flatMap and flatMapping take. Where the function's body shows
 * its pipeline, that becomes a nested loop.
 */
package dev.streamfuse.core.stages.flatmap;
