/**
 * One class for each way to start a stream. A source is opened where its call stood and bound when
 * the terminal starts, as in the library.
 */
package dev.streamfuse.core.stages.source;
