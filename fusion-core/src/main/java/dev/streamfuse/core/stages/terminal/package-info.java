/**
 * One class for each terminal operation. It drives the last feed and gives the pipeline's result.
 */
package dev.streamfuse.core.stages.terminal;
