/**
 * Wires the planner and the emitter into javac. It finds the moment to rewrite a class, walks it,
 * applies settings and annotations, and tells the user what became of each pipeline.
 */
package dev.streamfuse.plugin;
