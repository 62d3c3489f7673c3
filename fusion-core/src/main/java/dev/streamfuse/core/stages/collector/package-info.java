/**
 * One class for each family of collectors. Each says how its container is made, filled and
 * finished, with the same calls that the library makes.
 */
package dev.streamfuse.core.stages.collector;
