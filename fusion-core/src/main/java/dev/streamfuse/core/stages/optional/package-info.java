/**
 * Optional chains, as null tests and branches. Unlike a stream's stages, each step finishes before
 * the next one's argument is evaluated.
 */
package dev.streamfuse.core.stages.optional;
