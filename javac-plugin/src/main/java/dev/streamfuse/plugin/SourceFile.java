package dev.streamfuse.plugin;

import com.sun.tools.javac.parser.Scanner;
import com.sun.tools.javac.parser.ScannerFactory;
import com.sun.tools.javac.parser.Tokens;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Position;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** A source file, with the positions in it that its trees do not record. */
public final class SourceFile {
  private final Context context;
  private final JCCompilationUnit unit;
  private @Nullable CharSequence text;

  SourceFile(Context context, JCCompilationUnit unit) {
    this.context = context;
    this.unit = unit;
  }

  public JCCompilationUnit unit() {
    return unit;
  }

  /** The path as javac was given it. */
  public String path() {
    return unit.sourcefile.getName();
  }

  public String name() {
    String path = path().replace('\\', '/');
    return path.substring(path.lastIndexOf('/') + 1);
  }

  public CharSequence text() {
    if (text == null) {
      try {
        text = unit.sourcefile.getCharContent(true).toString();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return text;
  }

  public int line(int position) {
    return lines().getLineNumber(position);
  }

  /** Counts from 1, and a tab as one. */
  public int column(int position) {
    return position - lines().getStartPosition(line(position)) + 1;
  }

  /** Where the name of the called method starts. */
  int nameOf(JCMethodInvocation call) {
    int dot = call.meth.pos;
    if (!(call.meth instanceof JCFieldAccess access) || dot < 0 || call.pos <= dot) {
      return dot;
    }
    if (call.pos - dot == 1 + access.name.length() || call.pos >= text().length()) {
      return dot + 1;
    }
    // A tree that another tool has made may point at any text, which must not be scanned.
    if (text().charAt(dot) != '.' || text().charAt(call.pos) != '(') {
      return dot;
    }
    // Comments, type arguments or escapes stand between the dot and the parenthesis.
    Scanner scanner =
        ScannerFactory.instance(context).newScanner(text().subSequence(dot, call.pos), false);
    int name = dot;

    for (scanner.nextToken(); scanner.token().kind != Tokens.TokenKind.EOF; scanner.nextToken()) {
      name = dot + scanner.token().pos;
    }

    return name;
  }

  /** javac makes a line map only if class files are to have line numbers. */
  private Position.LineMap lines() {
    if (unit.lineMap == null) {
      unit.lineMap = Position.makeLineMap(text().toString().toCharArray(), text().length(), false);
    }
    return unit.lineMap;
  }
}
