package dev.streamfuse.bench;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * What the plugin's report says of the pipelines in a workload and in the methods that it calls.
 */
final class Statuses {
  private record Entry(String file, int line, String status) {}

  private record Method(Set<String> statuses, Set<String> callees) {}

  /** By {@code Class.method}. */
  private final Map<String, Method> methods = new HashMap<>();

  Statuses(Path sources, Path report) throws IOException {
    Gson json = new Gson();
    List<Entry> entries =
        Files.readAllLines(report).stream().map(line -> json.fromJson(line, Entry.class)).toList();
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null);
        Stream<Path> paths = Files.list(sources)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null,
                  files,
                  null,
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjectsFromPaths(paths.toList()));
      for (CompilationUnitTree unit : task.parse()) {
        read(unit, Trees.instance(task).getSourcePositions(), entries);
      }
    }
  }

  /** Such as "fused", or "kept, partial" where the pipelines fared differently. */
  String of(Group group, String workload) {
    Set<String> statuses = new TreeSet<>();
    collect(group.name() + "." + workload + "Stream", new HashSet<>(), statuses);
    return statuses.isEmpty() ? "kept" : String.join(", ", statuses);
  }

  private void collect(String name, Set<String> seen, Set<String> statuses) {
    Method method = methods.get(name);
    if (method != null && seen.add(name)) {
      statuses.addAll(method.statuses());
      method.callees().forEach(callee -> collect(callee, seen, statuses));
    }
  }

  private void read(CompilationUnitTree unit, SourcePositions positions, List<Entry> entries) {
    Path file = requireNonNull(Path.of(unit.getSourceFile().getName()).getFileName());
    String owner = file.toString().replace(".java", "");
    new TreeScanner<@Nullable Void, Set<String>>() {
      @Override
      public @Nullable Void visitMethod(MethodTree tree, Set<String> outer) {
        long first = unit.getLineMap().getLineNumber(positions.getStartPosition(unit, tree));
        long last = unit.getLineMap().getLineNumber(positions.getEndPosition(unit, tree));
        Method method = new Method(new HashSet<>(), new HashSet<>());
        for (Entry entry : entries) {
          if (Path.of(entry.file()).endsWith(file)
              && first <= entry.line()
              && entry.line() <= last) {
            method.statuses().add(entry.status());
          }
        }
        methods.put(owner + "." + tree.getName(), method);
        return super.visitMethod(tree, method.callees());
      }

      @Override
      public @Nullable Void visitMethodInvocation(MethodInvocationTree call, Set<String> callees) {
        ExpressionTree callee = call.getMethodSelect();
        callees.add(callee instanceof IdentifierTree ? owner + "." + callee : callee.toString());
        return super.visitMethodInvocation(call, callees);
      }

      @Override
      public @Nullable Void visitMemberReference(
          MemberReferenceTree reference, Set<String> callees) {
        callees.add(reference.getQualifierExpression() + "." + reference.getName());
        return super.visitMemberReference(reference, callees);
      }
    }.scan(unit, new HashSet<>());
  }
}
