/**
 * Gets the user's code to where a loop can run it: mostly into methods of its own, which debuggers
 * and coverage tools treat as they treat lambdas.
 */
package dev.streamfuse.core.code.user;
