package dev.streamfuse.plugin;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.comp.Annotate;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.util.Context;
import dev.streamfuse.core.Emitter;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.plugin.output.Dump;
import dev.streamfuse.plugin.output.Report;
import dev.streamfuse.plugin.settings.BadSetting;
import dev.streamfuse.plugin.settings.Settings;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** One run of javac: it rewrites each class at the right moment and closes the outputs. */
final class Compilation implements TaskListener {
  final Context context;
  final Settings settings;
  final Messages messages;
  final PackageStrategies packages;
  final Candidates candidates = new Candidates();
  final BiFunction<JavacServices, Rewrites, Emitter> emitters;

  private final @Nullable Report report;
  private final @Nullable Dump dump;
  private final Map<Outcome.Status, Integer> totals = new EnumMap<>(Outcome.Status.class);
  private final Set<JCClassDecl> awaited = new HashSet<>();
  private boolean gaveUp;

  private Compilation(
      Context context, Settings settings, BiFunction<JavacServices, Rewrites, Emitter> emitters)
      throws BadSetting {
    this.context = context;
    this.settings = settings;
    this.emitters = emitters;
    messages = new Messages(context, settings);
    packages = new PackageStrategies(context);
    report = settings.report() == null ? null : Report.open(settings.report());
    dump = settings.dump() == null ? null : new Dump(settings.dump());
  }

  static void start(
      JavacTask task, List<String> options, BiFunction<JavacServices, Rewrites, Emitter> emitters) {
    Context context = ((BasicJavacTask) task).getContext();
    try {
      Settings settings = Settings.read(options, System::getProperty, System::getenv);
      if (settings.optimize() || settings.report() != null) {
        Preloader.startIfACoreIsFree(context);
        Compilation compilation = new Compilation(context, settings, emitters);
        // A listener makes the parser keep comments and end positions, which slows the whole
        // build. Only printing code needs them; otherwise we wait until the files are entered.
        if (settings.printsCode()) {
          task.addTaskListener(compilation);
        } else {
          Annotate.instance(context).afterTypes(() -> task.addTaskListener(compilation));
        }
      }
    } catch (BadSetting e) {
      Messages.error(context, e.explanation());
    }
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE && !gaveUp) {
      guarded(() -> await((JCCompilationUnit) event.getCompilationUnit(), event.getTypeElement()));
    } else if (event.getKind() == TaskEvent.Kind.COMPILATION && !gaveUp) {
      guarded(() -> messages.total(totals));
    }
    try {
      if (report != null && !gaveUp) {
        report.finished(event);
      }
    } catch (BadSetting e) {
      gaveUp = true;
      Messages.error(context, e.explanation());
    }
  }

  private void await(JCCompilationUnit unit, Object analyzed) {
    for (JCTree declaration : unit.defs) {
      if (declaration instanceof JCClassDecl type && type.sym == analyzed && awaited.add(type)) {
        BeforeLowering.run(unit, type, () -> guarded(() -> rewrite(unit, type)));
      }
    }
  }

  private void rewrite(JCCompilationUnit unit, JCClassDecl type) {
    awaited.remove(type);
    Rewrites rewrites = gaveUp ? null : plan(new SourceFile(context, unit), type);
    if (rewrites != null && !rewrites.isEmpty()) {
      rewrites.apply(type);
    }
  }

  /** Works out the changes to a class and writes the outputs. Null if there are none to make. */
  private @Nullable Rewrites plan(SourceFile file, JCClassDecl type) {
    try {
      List<JCMethodDecl> idle = candidates.idleMethodsOf(type);
      if (idle == null) {
        return null;
      }
      ClassFuser fuser = new ClassFuser(this, file, type);
      List<Outcome> outcomes = fuser.fuse(idle);
      if (dump != null && !fuser.rewrites().isEmpty()) {
        dump.write(file, type, fuser.javac(), fuser.rewrites());
      }
      if (report != null) {
        report.add(file, type, outcomes, fuser.javac(), fuser.rewrites());
      }
      for (Outcome outcome : outcomes) {
        totals.put(outcome.status(), totals.getOrDefault(outcome.status(), 0) + 1);
      }
      return fuser.rewrites();
    } catch (BadSetting e) {
      gaveUp = true;
      Messages.error(context, e.explanation());
    } catch (RuntimeException | AssertionError | StackOverflowError fault) {
      messages.ownFault(file, type.pos, Messages.fault("class", fault, file.name()));
    }
    return null;
  }

  /** A compiler that we do not fit leaves the build unfused, never broken. */
  private void guarded(Runnable work) {
    try {
      work.run();
    } catch (LinkageError e) {
      gaveUp = true;
      messages.ownFault(Messages.unsupportedCompiler(e));
    }
  }
}
