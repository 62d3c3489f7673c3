package dev.streamfuse.plugin;

import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Position;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Finds source positions that trees do not record. */
public final class Positions {
  private Positions() {}

  /** The name of the source file, without its folder. */
  public static String fileName(JCCompilationUnit unit) {
    String path = unit.sourcefile.getName().replace('\\', '/');
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** javac makes a line map only if class files are to have line numbers. */
  public static Position.LineMap lines(JCCompilationUnit unit) {
    if (unit.lineMap == null) {
      try {
        char[] text = unit.sourcefile.getCharContent(true).toString().toCharArray();
        unit.lineMap = Position.makeLineMap(text, text.length, false);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return unit.lineMap;
  }

  /** Where the name of the called method starts. */
  static int ofName(JCCompilationUnit unit, JCMethodInvocation call) {
    if (!(call.meth instanceof JCFieldAccess access)) {
      return call.meth.pos;
    }
    int end =
        unit.endPositions == null ? Position.NOPOS : TreeInfo.getEndPos(access, unit.endPositions);
    if (end == Position.NOPOS) {
      return access.pos;
    }
    // Only a name with Unicode escapes is longer in the file than it is.
    int start = end - access.name.toString().length();
    return start == access.pos + 1
        ? start
        : walkBack(unit, end, access.name.toString().length(), start);
  }

  private static int walkBack(JCCompilationUnit unit, int end, int letters, int otherwise) {
    try {
      CharSequence text = unit.sourcefile.getCharContent(true);
      int start = end;
      for (int i = 0; i < letters; i++) {
        int before = start - "u0000".length();
        while (before > 0 && text.charAt(before) == 'u' && text.charAt(before - 1) == 'u') {
          before--;
        }
        boolean escaped =
            before > 0 && text.charAt(before) == 'u' && text.charAt(before - 1) == '\\';
        start = escaped ? before - 1 : start - 1;
      }
      return start;
    } catch (IOException | IndexOutOfBoundsException unreadable) {
      return otherwise;
    }
  }
}
