package dev.streamfuse.core.code;

import java.util.Set;

/**
 * What the strategy lets the loop take for granted about one pipeline.
 *
 * @param contractsHold a collection's stream is sequential and yields what its iterator does
 * @param exposedSources the sources that code between their call and the terminal may change
 * @param callbacksMayWrite a callback may change a source during the loop
 * @param sortingIsUnseen nobody could tell if a source that is already sorted were sorted again
 */
public record Assumptions(
    boolean contractsHold,
    Set<Part> exposedSources,
    boolean callbacksMayWrite,
    boolean sortingIsUnseen) {
  public boolean setupMayChange(Part source) {
    return exposedSources.contains(source);
  }
}
