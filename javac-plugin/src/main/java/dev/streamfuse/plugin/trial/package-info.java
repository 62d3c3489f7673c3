/**
 * Lets the {@code try} script put the plugin into a Maven build without editing it. The plugin's
 * jar does not register these classes; the script does, in a copy of the jar.
 */
package dev.streamfuse.plugin.trial;
