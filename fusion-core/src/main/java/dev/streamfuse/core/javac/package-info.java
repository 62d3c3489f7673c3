/**
 * The one home for javac's internals: its services, the construction of trees that differs between
 * versions, the pending rewrites, and the rules on which code may move to another method.
 */
package dev.streamfuse.core.javac;
