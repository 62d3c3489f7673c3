package dev.streamfuse.plugin;

import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.tools.javac.api.MultiTaskListener;
import com.sun.tools.javac.comp.CompileStates.CompileState;
import com.sun.tools.javac.main.JavaCompiler;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import org.jspecify.annotations.Nullable;

/**
 * Lets one compilation show all errors of {@code unfused=error}.
 *
 * <p>After an error javac lowers no further class, and so we would see none. While all errors are
 * the guard's, the trees are sound, and javac is let on to the first step of lowering. It still
 * writes no more class files, so an incremental build fails again.
 */
final class GuardErrors implements TaskListener {
  private final Context context;
  private @Nullable CompileState usualLastStep;
  private int count;

  GuardErrors(Context context) {
    this.context = context;
  }

  void add(Runnable reportError) {
    Log log = Log.instance(context);
    int before = log.nerrors;
    reportError.run();
    count += log.nerrors - before;
    JavaCompiler compiler = JavaCompiler.instance(context);
    if (usualLastStep == null) {
      usualLastStep = compiler.shouldStopPolicyIfError;
      compiler.shouldStopPolicyIfError = CompileState.TRANSTYPES;
      MultiTaskListener.instance(context).add(this);
    }
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE && Log.instance(context).nerrors > count) {
      JavaCompiler.instance(context).shouldStopPolicyIfError = usualLastStep;
    }
  }
}
