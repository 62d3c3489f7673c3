package dev.streamfuse.plugin;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.streamfuse.Strategy;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.call.CallReader;
import dev.streamfuse.core.model.call.Definitions;
import dev.streamfuse.core.model.call.Producer;
import dev.streamfuse.core.recognize.Pipelines;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Walks a class twice. The first walk visits only the private stream methods and function
 * constants, so that the pipelines inside them are done before a loop elsewhere takes their code
 * in.
 */
abstract class DefinitionScanner extends ScopeScanner {
  final Definitions definitions = new Definitions();

  private final Selector selector;

  /** The code of each definition, with the reader for its lambdas. */
  private final Map<JCTree, CallReader> entered = new LinkedHashMap<>();

  private boolean isFirstWalk;

  /** How many of the enclosing trees may become part of a loop at another site. */
  private int openDefinitions;

  DefinitionScanner(
      JavacServices javac, Selector selector, Scope outermost, Strategy buildStrategy) {
    super(javac, outermost, buildStrategy);

    this.selector = selector;
  }

  abstract CallReader reader(boolean resultIsUnboxed);

  /** Whether the member has nothing in it for either walk. */
  abstract boolean isIdle(JCTree member);

  final void walk(JCClassDecl topLevel) {
    isFirstWalk = true;
    scan(topLevel);
    isFirstWalk = false;
    scan(topLevel);
  }

  /** Whether the stream calls here must stay as they are, for a pipeline elsewhere to read. */
  final boolean mayJoinAnotherSite() {
    return openDefinitions > 0;
  }

  final Map<JCTree, CallReader> enteredDefinitions() {
    return entered;
  }

  @Override
  public final void visitClassDef(JCClassDecl tree) {
    if (tree.sym.isDirectlyOrIndirectlyLocal()) {
      super.visitClassDef(tree);
      return;
    }
    for (JCTree member : tree.defs) {
      boolean goesFirst =
          member instanceof JCMethodDecl method
              ? Producer.of(method) != null
              : member instanceof JCVariableDecl field && Definitions.namesFunction(field, tree);
      if (member instanceof JCClassDecl || (goesFirst == isFirstWalk && !isIdle(member))) {
        scan(member);
      }
    }
  }

  @Override
  public final void visitMethodDef(JCMethodDecl tree) {
    Producer producer = Producer.of(tree);
    boolean joins =
        producer != null && mayEnter(tree) && Pipelines.mayBeKnown(reader(false), producer);
    scanInside(joins, () -> super.visitMethodDef(tree));
    if (producer != null && joins) {
      definitions.add(producer);
      entered.put(tree.body, reader(false));
    }
  }

  @Override
  public final void visitVarDef(JCVariableDecl tree) {
    scanInside(mayJoinItsUse(tree.sym), () -> super.visitVarDef(tree));
    if (Definitions.namesFunction(tree, parent()) && mayEnter(tree)) {
      CallReader reader = reader(false);
      definitions.add(tree, reader.site());
      if (!(reader.site().enclosingCode() instanceof JCLambda)) {
        entered.put(tree.init, reader);
      }
    }
  }

  @Override
  public final void visitAssign(JCAssign tree) {
    scanInside(mayJoinItsUse(Syntax.local(tree.lhs)), () -> super.visitAssign(tree));
  }

  abstract boolean mayJoinItsUse(@Nullable Symbol variable);

  private boolean mayEnter(JCTree definition) {
    return selector.letsLoopsTakeIn(definition, scope())
        && !isDeadCode()
        && suppression() == null
        && !reader(false).site().exposesCaptureOrder();
  }

  private void scanInside(boolean isOpen, Runnable children) {
    openDefinitions += isOpen ? 1 : 0;
    children.run();
    openDefinitions -= isOpen ? 1 : 0;
  }
}
