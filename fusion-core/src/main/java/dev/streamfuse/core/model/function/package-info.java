/**
 * Function arguments. A {@code Callback} hides whether a stage calls a lambda's own method, the
 * method behind a reference, a combination of those, or a function object.
 */
package dev.streamfuse.core.model.function;
