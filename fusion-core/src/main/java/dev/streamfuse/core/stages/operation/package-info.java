/**
 * One class for each intermediate operation. Each turns the feed above it into the feed below it,
 * and says what it does to the library's flags.
 */
package dev.streamfuse.core.stages.operation;
