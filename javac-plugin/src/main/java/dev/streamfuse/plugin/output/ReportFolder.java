package dev.streamfuse.plugin.output;

import com.sun.source.util.TaskEvent;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.plugin.Outcome;
import dev.streamfuse.plugin.SourceFile;
import dev.streamfuse.plugin.settings.BadSetting;
import dev.streamfuse.plugin.settings.Settings;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;

/**
 * The latest records of each source file, with their loops. A file's records are replaced once all
 * its classes are written, so a build that fails or is killed leaves the earlier ones.
 */
final class ReportFolder implements Report {
  /** A source file that javac has begun and not finished. */
  private static final class Pending {
    final Records records = new Records();
    final Set<Element> unwritten = new HashSet<>();

    Pending(JCCompilationUnit unit) {
      for (JCTree declaration : unit.defs) {
        if (declaration instanceof JCClassDecl type) {
          unwritten.add(type.sym);
        }
      }
    }
  }

  private final RecordStore store;
  private final Map<JCCompilationUnit, Pending> pending = new HashMap<>();

  ReportFolder(Settings.Output output) throws BadSetting {
    store = new RecordStore(output);
  }

  @Override
  public void add(
      SourceFile file,
      JCClassDecl type,
      List<Outcome> outcomes,
      JavacServices javac,
      Rewrites rewrites) {
    Records records = pending.computeIfAbsent(file.unit(), Pending::new).records;
    LoopTexts loops = new LoopTexts(file, type, javac, rewrites);
    String uri = RecordStore.identify(file.unit().sourcefile).toASCIIString();
    for (Outcome outcome : outcomes) {
      boolean first = records.isEmpty();
      records.start(file, outcome).field(RecordStore.URI_FIELD, uri);
      records.field("class", type.sym.flatName().toString());
      LoopTexts.Text loop = outcome.status() == Outcome.Status.KEPT ? null : loops.of(outcome);
      if (loop != null) {
        describe(loop, records);
      }
      if (first) {
        records.field("source", file.text().toString());
      }
      records.end();
    }
  }

  private static void describe(LoopTexts.Text loop, Records records) {
    records
        .field("loop", loop.full())
        .field("shortLoop", loop.brief())
        .field("cases", loop.cases())
        .field("otherLines", loop.absorbed().lines())
        .flag("avoidsSort", loop.absorbed().sort())
        .flag("asksForStream", loop.asksForStream());
  }

  @Override
  public void finished(TaskEvent event) throws BadSetting {
    if (event.getKind() == TaskEvent.Kind.COMPILATION) {
      store.sweep();
    } else if (event.getCompilationUnit() instanceof JCCompilationUnit unit) {
      if (event.getKind() == TaskEvent.Kind.GENERATE) {
        written(unit, event.getTypeElement());
      } else if (event.getKind() == TaskEvent.Kind.ENTER && new Pending(unit).unwritten.isEmpty()) {
        // No later event tells of a file that has lost its last class.
        store.replace(unit.sourcefile, new Records());
      }
    }
  }

  private void written(JCCompilationUnit unit, Element type) throws BadSetting {
    Pending file = pending.computeIfAbsent(unit, Pending::new);
    if (file.unwritten.remove(type) && file.unwritten.isEmpty()) {
      store.replace(unit.sourcefile, file.records);
      pending.remove(unit);
    }
  }
}
