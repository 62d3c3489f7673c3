package dev.streamfuse.plugin;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import dev.streamfuse.core.Emitter;
import java.util.List;
import javax.tools.Diagnostic;

/**
 * The entry point of {@code -Xplugin:StreamFuse}. It names none of javac's internal classes, as
 * they may be out of reach until {@link JavacAccess} has run.
 */
public final class StreamFusePlugin implements Plugin {
  @Override
  public String getName() {
    return "StreamFuse";
  }

  @Override
  public void init(JavacTask task, String... options) {
    if (!JavacAccess.ensure()) {
      tellOnce(
          task,
          Diagnostic.Kind.ERROR,
          "cannot reach the compiler's internals; add -XDaccessInternalAPI to javac's options");
      return;
    }
    try {
      Compilation.start(task, List.of(options), Emitter::new);
    } catch (LinkageError e) {
      tellOnce(task, Messages.kindOfOwnFault(task), Messages.unsupportedCompiler(e));
    }
  }

  /** Uses only the public API, which needs a file to hang the message on. */
  private static void tellOnce(JavacTask task, Diagnostic.Kind kind, String message) {
    task.addTaskListener(
        new TaskListener() {
          private boolean told;

          @Override
          public void finished(TaskEvent event) {
            // Earlier, annotation processing may still discard diagnostics or start over.
            if (!told && event.getKind() == TaskEvent.Kind.ANALYZE) {
              told = true;
              Trees.instance(task)
                  .printMessage(
                      kind,
                      Messages.PREFIX + message,
                      event.getCompilationUnit(),
                      event.getCompilationUnit());
            }
          }
        });
  }
}
