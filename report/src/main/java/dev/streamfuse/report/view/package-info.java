/** Shows reports and a profile to people: as a summary for the terminal, and as a web page. */
package dev.streamfuse.report.view;
