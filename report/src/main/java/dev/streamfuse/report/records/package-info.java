/**
 * Reads report files and folders into one list of source files, each with its pipelines once.
 * Kinds, reasons and fields are open sets, so that reports of other versions open too.
 */
package dev.streamfuse.report.records;
