package dev.streamfuse.plugin.output;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeScanner;
import dev.streamfuse.core.javac.Nodes;
import dev.streamfuse.core.javac.Rewrites;
import dev.streamfuse.plugin.output.brief.Generated;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the generated methods that a tree will use, directly or through one another. */
final class GeneratedCalls extends TreeScanner {
  private final Rewrites rewrites;
  private final Set<JCTree> seen = new HashSet<>();
  private final List<JCMethodDecl> found = new ArrayList<>();

  private GeneratedCalls(Rewrites rewrites) {
    this.rewrites = rewrites;
  }

  /** Each method comes before those that it uses, and shared helpers come last. */
  static List<JCMethodDecl> from(JCTree tree, Rewrites rewrites) {
    GeneratedCalls calls = new GeneratedCalls(rewrites);
    calls.scan(tree);
    for (int i = 0; i < calls.found.size(); i++) {
      calls.scan(calls.found.get(i).body);
    }
    calls.found.sort(Comparator.comparing(Generated::isShared));
    return calls.found;
  }

  @Override
  public void scan(@Nullable JCTree tree) {
    if (tree != null) {
      for (JCTree standIn : rewrites.standIns(tree)) {
        if (seen.add(standIn)) {
          super.scan(standIn);
        }
      }
    }
  }

  /** A class is printed with its own methods. */
  @Override
  public void visitClassDef(JCClassDecl tree) {}

  @Override
  public void visitIdent(JCIdent tree) {
    use(tree.sym);
  }

  @Override
  public void visitSelect(JCFieldAccess tree) {
    super.visitSelect(tree);
    use(tree.sym);
  }

  @Override
  public void visitReference(JCMemberReference tree) {
    super.visitReference(tree);
    use(tree.sym);
  }

  @Override
  public void visitApply(JCMethodInvocation tree) {
    super.visitApply(tree);
    use(Nodes.functionMadeBy(tree));
  }

  private void use(@Nullable Symbol symbol) {
    JCMethodDecl method = Generated.method(symbol, rewrites);
    if (method != null && seen.add(method)) {
      found.add(method);
    }
  }
}
