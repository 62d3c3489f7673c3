package dev.streamfuse.plugin;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.call.Api;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.stages.eager.EagerCalls;
import dev.streamfuse.core.stages.optional.Optionals;
import dev.streamfuse.strategies.Boundaries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells cheaply which calls may end something that we rewrite. */
final class Candidates {
  /** What a call ends. */
  enum Kind {
    STREAM,
    OPTIONAL,
    /** A call on a list that a stream has just collected. */
    COLLECTED_LIST,
    /** An eager call that takes a function, such as {@code forEach} or {@code setAll}. */
    EAGER_CALL,
    /** Any other call that gives a stream, which may be handed on. */
    STAGE
  }

  private final Map<Symbol, Api> apiByClass = new HashMap<>();

  /**
   * The methods of a class and of its member classes that hold nothing to rewrite or to take in.
   * Null if the whole class has no candidate, as most have not.
   */
  @Nullable List<JCMethodDecl> idleMethodsOf(JCClassDecl type) {
    class Search extends TreeScanner {
      final List<JCMethodDecl> idle = new ArrayList<>();
      int found;

      @Override
      public void visitMethodDef(JCMethodDecl tree) {
        int before = found;
        scan(tree.body);
        if (found == before
            && !tree.sym.owner.isDirectlyOrIndirectlyLocal()
            && of(tree.sym.getReturnType().tsym) != Api.STREAM) {
          idle.add(tree);
        }
      }

      @Override
      public void visitApply(JCMethodInvocation tree) {
        found += mayBe(tree) ? 1 : 0;
        super.visitApply(tree);
      }
    }
    Search search = new Search();
    search.scan(type.defs);
    return search.found == 0 ? null : search.idle;
  }

  boolean mayBe(JCMethodInvocation tree) {
    Symbol method = TreeInfo.symbol(tree.meth);
    if (method == null) {
      return false;
    }
    Api api = declaring(method);
    return api == Api.STREAM
        || api == Api.OPTIONAL
        || (of(tree.type.tsym) == Api.STREAM && method.name.contentEquals("stream"))
        || (tree.args.last() instanceof JCFunctionalExpression && Syntax.isJdk(method))
        || (tree.meth instanceof JCFieldAccess access
            && TreeInfo.skipParens(access.selected) instanceof JCMethodInvocation previous
            && declaring(TreeInfo.symbol(previous.meth)) == Api.STREAM);
  }

  private Api declaring(Symbol method) {
    return of(method.owner);
  }

  /** Every call of the build comes by here, and spelling out a name is slow. */
  private Api of(Symbol type) {
    Api api = apiByClass.get(type);
    if (api == null) {
      api = Api.of(type);
      apiByClass.put(type, api);
    }
    return api;
  }

  static @Nullable Kind kindOf(Call call) {
    if (call.isStreamTerminal()) {
      return Kind.STREAM;
    }
    Call previous = call.previous();
    if (call.isInstance(Api.OPTIONAL)) {
      // A lone call without a function, such as get() on a variable, is not a chain.
      boolean chained =
          previous != null && (previous.api() == Api.OPTIONAL || previous.isStreamTerminal());
      boolean takesFunction = call.arity() > 0 && !call.name().equals("orElse");
      return Optionals.isStep(call) && (chained || takesFunction) ? Kind.OPTIONAL : null;
    }
    if (previous != null
        && Boundaries.collectsToList(previous)
        && List.of("size/0", "isEmpty/0", "forEach/1").contains(call.signature())) {
      return Kind.COLLECTED_LIST;
    }
    if (EagerCalls.isOne(call)) {
      return Kind.EAGER_CALL;
    }
    return Syntax.isStream(call.tree().type) ? Kind.STAGE : null;
  }
}
