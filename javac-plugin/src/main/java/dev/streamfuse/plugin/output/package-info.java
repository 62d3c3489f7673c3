/** The files that settings ask for: the report, and the dump of the code after fusion. */
package dev.streamfuse.plugin.output;
