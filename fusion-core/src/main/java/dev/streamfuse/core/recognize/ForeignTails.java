package dev.streamfuse.core.recognize;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCParens;
import com.sun.tools.javac.tree.TreeInfo;
import dev.streamfuse.core.javac.Syntax;
import dev.streamfuse.core.model.Operand;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.Api;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.CallReader;
import dev.streamfuse.core.model.call.Stage;
import dev.streamfuse.core.model.flow.Operation;
import dev.streamfuse.core.model.flow.Pipeline;
import dev.streamfuse.core.model.flow.Terminal;
import dev.streamfuse.core.model.function.Callback;
import dev.streamfuse.core.stages.operation.FlatMapOp;
import dev.streamfuse.core.stages.operation.HintOp;
import dev.streamfuse.core.stages.source.ForeignSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Finds the stages at the end of a chain that can run in one callback of a stream made elsewhere.
 * Nothing is known of that stream: not its flags, nor whether it stops early or pushes on
 * regardless.
 */
public final class ForeignTails {
  private ForeignTails() {}

  /** The stages that can be exact before a terminal, fed by all that comes before them. */
  static Pipeline before(Terminal terminal, CallReader reader, Links links) {
    boolean stops = terminal.traits().contains(Trait.STOPS_EARLY);
    for (Call call : links.calls()) {
      stops |= call.name().equals("limit") || call.name().equals("takeWhile");
    }
    boolean mayStop = stops;
    List<Operation> tail = tail(reader, links, operation -> fits(operation, mayStop));
    int first = 0;
    for (int i = 0; i < tail.size() && !tail.get(i).traits().contains(Trait.CLEARS_FLAGS); i++) {
      first = tail.get(i).traits().contains(Trait.READS_FLAGS) ? i + 1 : first;
    }
    return fedBy(terminal.call(), links, tail.subList(first, tail.size()));
  }

  /** The filter, map and peek stages at the end of a stream that is handed on. */
  public static Pipeline stateless(Call last) {
    CallReader reader = last.reader().withoutVariables().withoutDefinitions();
    Links links = Links.of(reader, last.tree());
    return fedBy(last, links, tail(reader, links, operation -> canMerge(operation.call())));
  }

  /** Whether a call is a stage that yields at most one element, and keeps no state. */
  public static boolean canMerge(Call call) {
    String name = call.name();
    return call.isInstance(Api.STREAM)
        && (name.equals("filter")
            || name.equals("peek")
            || (name.startsWith("map") && !name.startsWith("mapMulti")));
  }

  private static List<Operation> tail(CallReader reader, Links links, Predicate<Operation> fits) {
    List<Operation> tail = new ArrayList<>();
    for (int i = links.calls().size() - 1; i >= 0; i--) {
      Call call = requireNonNull(reader.call(links.calls().get(i).tree()));
      Operation operation = Pipelines.operation(call);
      if (operation == null
          || !Syntax.isStream(call.javac().erase(requireNonNull(call.receiver()).type))
          || !fits.test(operation)) {
        break;
      }
      tail.add(0, operation);
      if (!hasOnlyQuietOperands(operation) && !startsFresh(links)) {
        break;
      }
    }
    return tail;
  }

  /** Whether the chain starts from a stream that cannot have been used. */
  private static boolean startsFresh(Links links) {
    Call root = links.reader().call(links.root());
    return root != null
        && (root.isStatic(Api.STREAM)
            || root.isStatic(Api.ARRAYS)
            || root.isJdkMember(Collection.class, "stream/0"));
  }

  private static Pipeline fedBy(Call user, Links links, List<Operation> tail) {
    int first = links.calls().size() - tail.size();
    JCExpression stream = first == 0 ? links.root() : links.calls().get(first - 1).tree();
    return new Pipeline(
        new ForeignSource(user, user.reader(), stream, !startsFresh(links)),
        List.copyOf(tail),
        Map.of());
  }

  /**
   * A stream that was used before fails at its next call, ahead of the arguments of all later ones.
   * So only the first stage may have an argument that runs code.
   */
  public static boolean hasOnlyQuietOperands(Stage stage) {
    for (Operand operand : stage.all(Operand.class)) {
      if (!operand.isInLambda()
          && !operand.isInert()
          && !onlyReads(operand.tree(), stage.call().reader().site().enclosingClass())) {
        return false;
      }
    }
    return true;
  }

  private static boolean onlyReads(JCExpression operand, ClassSymbol host) {
    if (operand instanceof JCMemberReference reference) {
      return onlyReads(reference.expr, host);
    } else if (isClassLiteral(operand)) {
      return true;
    } else if (Syntax.isPlainName(operand)
        && TreeInfo.symbol(operand) instanceof VarSymbol field
        && field.isStatic()) {
      // The field of any other class may have an initializer to run.
      return field.owner == host || Syntax.ownerName(field).equals("java.lang.System");
    }
    return !Syntax.contains(
        operand,
        tree -> {
          boolean reads =
              (tree instanceof JCIdent || tree instanceof JCFieldAccess)
                  && TreeInfo.symbol(tree) instanceof VarSymbol variable
                  && !variable.isStatic();
          boolean computes = tree instanceof JCBinary && tree.type.isPrimitive();
          return !(reads || computes || tree instanceof JCLiteral || tree instanceof JCParens);
        });
  }

  private static boolean isClassLiteral(JCExpression tree) {
    return tree instanceof JCFieldAccess access && access.name == access.name.table.names._class;
  }

  private static boolean fits(Operation operation, boolean stops) {
    if (!(operation instanceof FlatMapOp flatMap)) {
      return !(operation instanceof HintOp);
    }
    // The JDKs differ in how they run an inner stream that buffers, or whose elements are surplus.
    for (Pipeline inner : flatMap.mapper().pipelines()) {
      if (inner.has(Trait.PUSHES)
          || inner.has(Trait.EXPANDS)
          || inner.has(Trait.SORTS)
          || (stops && !inner.all(Callback.class).isEmpty())) {
        return false;
      }
    }
    return !flatMap.mapper().isOpaque();
  }
}
