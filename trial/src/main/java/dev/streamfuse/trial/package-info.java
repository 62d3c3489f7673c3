/** {@code ./try DIR}: builds copies of a project with and without the plugin, and compares them. */
@NullMarked
package dev.streamfuse.trial;

import org.jspecify.annotations.NullMarked;
