/**
 * Resolved method calls, and what a reader needs to follow a chain of them: the stream variables of
 * a class, and the functions and private methods that it defines.
 */
package dev.streamfuse.core.model.call;
