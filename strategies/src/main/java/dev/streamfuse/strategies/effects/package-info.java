/**
 * Finds out what user code may do besides computing a value. Whatever it does not know may do
 * anything, and it looks at no tree outside the top-level class.
 */
package dev.streamfuse.strategies.effects;
