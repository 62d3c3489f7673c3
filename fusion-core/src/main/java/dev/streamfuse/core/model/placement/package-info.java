/**
 * The two places that generated code goes: a method of its own, or the user's method in place of a
 * statement. Each decides where the pipeline's operands are evaluated.
 */
package dev.streamfuse.core.model.placement;
