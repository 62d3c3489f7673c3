/**
 * Reads the settings from plugin options, system properties and the environment, and words the
 * error for a bad one.
 */
package dev.streamfuse.plugin.settings;
