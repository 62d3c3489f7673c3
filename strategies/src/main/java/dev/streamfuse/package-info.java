/** The annotation and the strategies with which code chooses how StreamFuse treats it. */
package dev.streamfuse;
