/**
 * A collection as a source: the test of its class, and the loops over the lists that we know. Any
 * other collection pushes through its own stream.
 */
package dev.streamfuse.core.stages.collection;
