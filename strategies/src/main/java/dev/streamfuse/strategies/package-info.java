/**
 * Decides what becomes of each pipeline under a strategy: whether a loop can be exact, whether it
 * would pay, and which eager boundaries it may cross.
 */
package dev.streamfuse.strategies;
