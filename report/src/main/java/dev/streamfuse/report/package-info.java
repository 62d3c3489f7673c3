/**
 * The report tool's command line. It reads reports ({@code records}), sets a flight recording
 * against them ({@code profile}), and shows both ({@code view}). It knows nothing of javac.
 */
package dev.streamfuse.report;
