package dev.streamfuse.plugin;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCTry;
import dev.streamfuse.core.model.call.Api;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.CallReader;
import dev.streamfuse.core.recognize.ForeignTails;
import dev.streamfuse.core.recognize.handedon.SkippingReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells from the trees around a stream call whether its stream is handed on, not used up here. */
enum HandOver {
  NONE,
  /** The call ends a run of stages that could be one. */
  STAGES,
  /** The call makes the inner stream of a flatMap that is handed on. */
  INNER_STREAM,
  /** The call is such a flatMap, with a reference to {@code stream} as its mapper. */
  INNER_REFERENCE;

  /** The path starts at the call, and leaves out parentheses. */
  static HandOver of(Call call, List<JCTree> path) {
    Call next = next(call.reader(), path, 0);
    if (next == null && isInner(call.reader(), path)) {
      return INNER_STREAM;
    }
    if (SkippingReference.fits(call) && escapes(call.reader(), path, 0)) {
      return INNER_REFERENCE;
    }
    boolean endsRun = ForeignTails.canMerge(call) && (next == null || !ForeignTails.canMerge(next));
    return endsRun && escapes(call.reader(), path, 0) ? STAGES : NONE;
  }

  /** The stream call that is made on the tree at an index, or null. */
  private static @Nullable Call next(CallReader reader, List<JCTree> path, int index) {
    Call call =
        path.get(index + 1) instanceof JCFieldAccess ? reader.call(path.get(index + 2)) : null;
    return call != null && call.tree().meth == path.get(index + 1) && call.isInstance(Api.STREAM)
        ? call
        : null;
  }

  private static boolean escapes(CallReader reader, List<JCTree> path, int index) {
    Call next = next(reader, path, index);
    return next == null || (!next.isStreamTerminal() && escapes(reader, path, index + 2));
  }

  private static boolean isInner(CallReader reader, List<JCTree> path) {
    int index = 1;
    while (path.get(index) instanceof JCConditional) {
      index++;
    }
    if (path.get(index) instanceof JCReturn) {
      // A finally block or a close may yet fill the collection.
      while (!(path.get(index) instanceof JCLambda
          || path.get(index) instanceof JCMethodDecl
          || path.get(index) instanceof JCTry)) {
        index++;
      }
    }
    Call user = path.get(index) instanceof JCLambda ? reader.call(path.get(index + 1)) : null;
    return user != null
        && user.isInstance(Api.STREAM)
        && user.name().startsWith("flatMap")
        && escapes(reader, path, index + 1);
  }
}
