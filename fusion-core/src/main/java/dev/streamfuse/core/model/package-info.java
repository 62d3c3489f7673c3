/**
 * The roots of the model. A pipeline is a tree of parts, each of which declares its traits, so that
 * strategies can reason about it without knowing each stage.
 */
package dev.streamfuse.core.model;
