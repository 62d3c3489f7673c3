/**
 * How stages connect. A feed is everything upstream of a stage, a receiver everything downstream,
 * and a flow what the library would know of the elements in between.
 */
package dev.streamfuse.core.model.flow;
