/**
 * The Maven plugin. It leaves the project's model alone, so that nothing of it can be packaged or
 * published, and adds StreamFuse to javac's command line once the compiler plugin has settled it.
 */
@NullMarked
package dev.streamfuse.maven;

import org.jspecify.annotations.NullMarked;
