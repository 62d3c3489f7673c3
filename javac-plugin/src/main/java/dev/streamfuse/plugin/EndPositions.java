package dev.streamfuse.plugin;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Position;
import dev.streamfuse.core.javac.Syntax;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where trees end. Up to javac 26 each file has a table of that; from 27 each tree has a field. */
public final class EndPositions {
  private static final @Nullable Field END = endField();

  private final JCCompilationUnit unit;

  /** A clone of a tree has its original's field, but not its text. */
  private final Set<JCTree> written = new HashSet<>();

  /** The positions in a class that has not been changed yet. */
  public EndPositions(JCCompilationUnit unit, JCClassDecl type) {
    this.unit = unit;
    Syntax.forEach(type, written::add);
  }

  private static @Nullable Field endField() {
    try {
      return JCTree.class.getField("endpos");
    } catch (NoSuchFieldException absent) {
      return null;
    }
  }

  /** The end of a tree, found from its last child if need be; NOPOS if it is not known. */
  public int of(JCTree tree) {
    if (END == null) {
      return unit.endPositions == null
          ? Position.NOPOS
          : TreeInfo.getEndPos(tree, unit.endPositions);
    }
    try {
      return (Integer) TreeInfo.class.getMethod("getEndPos", JCTree.class).invoke(null, tree);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot find the end of a tree", e);
    }
  }

  /** The end that the parser recorded for this very tree, or NOPOS. */
  public int recorded(JCTree tree) {
    if (END == null) {
      return unit.endPositions == null ? Position.NOPOS : unit.endPositions.getEndPos(tree);
    }
    try {
      return written.contains(tree) ? END.getInt(tree) : Position.NOPOS;
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot read the end of a tree", e);
    }
  }

  /** Gives a tree the end of the one that it replaces. */
  static void copy(JCCompilationUnit unit, JCTree original, JCTree replacement) {
    try {
      if (END != null) {
        END.setInt(replacement, END.getInt(original));
      } else if (unit.endPositions != null) {
        unit.endPositions.replaceTree(original, replacement);
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot set the end of a tree", e);
    }
  }
}
