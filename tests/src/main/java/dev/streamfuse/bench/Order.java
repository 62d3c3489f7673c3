package dev.streamfuse.bench;

import java.util.List;

/** The element of the everyday workloads. */
public record Order(int id, String customer, int quantity, long cents, List<String> tags) {}
