package dev.streamfuse.core.code;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCatch;
import com.sun.tools.javac.tree.JCTree.JCTry;
import dev.streamfuse.core.javac.JavacServices;
import dev.streamfuse.core.javac.Nodes;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/** The statements that only a few stages need, such as try and synchronized. */
public final class Blocks {
  private Blocks() {}

  public static void tryCatch(Code code, Consumer<Code> body, BiConsumer<Code, Expr> handler) {
    tryCatch(code, Throwable.class, body, handler);
  }

  private static void tryCatch(
      Code code,
      Class<? extends Throwable> type,
      Consumer<Code> body,
      BiConsumer<Code, Expr> handler) {
    JavacServices javac = code.javac;
    Code tried = code.guarded();
    body.accept(tried);
    Code handling = code.child();
    Var thrown = handling.newVar("thrown", javac.type(type));
    handler.accept(handling, thrown);
    code.add(
        code.emission.position(),
        () -> {
          JCCatch clause = javac.make.Catch(thrown.declare(null), handling.toBlock());
          return javac.make.Try(tried.toBlock(), Nodes.list(List.of(clause)), null);
        });
  }

  public static void tryWith(Code code, Expr resource, BiConsumer<Code, Expr> body) {
    Code tried = code.child();
    Var variable = tried.newVar("resource", resource.type());
    body.accept(tried, variable);
    code.add(
        code.emission.position(),
        () -> {
          List<JCTree> resources = List.of(variable.declare(resource));
          JCTry tree =
              code.javac.make.Try(Nodes.list(resources), tried.toBlock(), Nodes.none(), null);
          tree.finallyCanCompleteNormally = true;
          return tree;
        });
  }

  public static void synchronizedOn(Code code, Expr lock, Consumer<Code> body) {
    Code locked = code.nested(body);
    code.add(
        code.emission.position(),
        () -> code.javac.make.Synchronized(lock.build(), locked.toBlock()));
  }

  /** Takes an element if nothing is held yet, or else if the test finds it better. */
  public static void ifFirstOrBetter(
      Code code, Expr held, Function<Code, Expr> test, Consumer<Code> take) {
    // With one place that takes it, a virtual element is built only when it is taken.
    Var isBetter = code.var("isBetter", code.make.of(true));
    code.ifThen(held, later -> later.assign(isBetter, test.apply(later)));
    code.ifThen(isBetter, take);
  }

  /** Runs the body, then closes each of the streams that is not null, in their order. */
  public static void closing(Code code, List<Expr> streams, Consumer<Code> body) {
    if (streams.isEmpty()) {
      body.accept(code);
    } else {
      int last = streams.size() - 1;
      tryWith(
          code, streams.get(last), (tried, open) -> closing(tried, streams.subList(0, last), body));
    }
  }
}
