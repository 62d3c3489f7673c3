/**
 * Boxes, tuples and Optionals that exist only as their parts until some code needs the object. Each
 * is built at most once, so it has one identity.
 */
package dev.streamfuse.core.code.value;
