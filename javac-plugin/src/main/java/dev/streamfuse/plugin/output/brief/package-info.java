/**
 * Shortens generated code for people: to its commonest case, with the user's lambdas in place. It
 * works on copies of the trees, which are printed and never compiled.
 */
package dev.streamfuse.plugin.output.brief;
