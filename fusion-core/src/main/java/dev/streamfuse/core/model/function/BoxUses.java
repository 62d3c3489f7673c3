package dev.streamfuse.core.model.function;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeScanner;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Syntax;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells whether a function could notice which box it is given, as against which value. */
final class BoxUses {
  private BoxUses() {}

  /** The flag says whether the value of an expression body is unboxed. */
  static boolean readOnlyValues(
      JavacServices javac, List<VarSymbol> parameters, JCTree body, boolean resultIsUnboxed) {
    Set<JCTree> valueReads = Collections.newSetFromMap(new IdentityHashMap<>());
    if (resultIsUnboxed) {
      valueReads.add(body);
    }
    new TreeScanner() {
      private @Nullable JCTree parent;

      @Override
      public void scan(@Nullable JCTree tree) {
        JCTree outer = parent;
        if (tree instanceof JCIdent && outer != null && Syntax.unboxes(outer, tree)) {
          valueReads.add(tree);
        }
        if (tree instanceof JCMethodInvocation call
            && call.meth instanceof JCFieldAccess access
            && (Syntax.opensBox(javac, call) || comparesBoxes(javac, access))) {
          valueReads.add(access.selected);
          valueReads.addAll(call.args);
        }
        parent = tree;
        super.scan(tree);
        parent = outer;
      }
    }.scan(body);
    return !Syntax.contains(
        body,
        tree ->
            tree instanceof JCIdent name
                && name.sym instanceof VarSymbol variable
                && parameters.contains(variable)
                && !valueReads.contains(tree));
  }

  private static boolean comparesBoxes(JavacServices javac, JCFieldAccess method) {
    return javac.unboxed(method.selected.type) != null
        && (method.name.contentEquals("compareTo") || method.name == javac.names.equals);
  }
}
