/**
 * Reads a chain of calls into the model, following it back through variables and private methods to
 * its source.
 */
package dev.streamfuse.core.recognize;
