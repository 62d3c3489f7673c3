/**
 * One class for each library call that can be fused. A stage declares its traits and writes its own
 * code; it reads no chain but that of its own arguments.
 */
package dev.streamfuse.core.stages;
