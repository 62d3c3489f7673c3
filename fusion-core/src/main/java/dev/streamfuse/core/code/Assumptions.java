package dev.streamfuse.core.code;

import com.sun.tools.javac.tree.JCTree;
import java.util.Set;

/**
 * What the strategy lets the loop take for granted about one pipeline.
 *
 * @param exposedSources the calls of the sources that code between them and the terminal may change
 * @param callbacksMayWrite a callback may change a source during the loop
 * @param startMayWrite user code may change a source after it is bound and before its loop starts
 * @param sortingIsUnseen nobody could tell if a source that is already sorted were sorted again
 */
public record Assumptions(
    Set<JCTree> exposedSources,
    boolean callbacksMayWrite,
    boolean startMayWrite,
    boolean sortingIsUnseen) {}
