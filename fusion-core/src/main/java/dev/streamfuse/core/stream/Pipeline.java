package dev.streamfuse.core.stream;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.streamfuse.core.call.Stage;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.method.InPlace;
import dev.streamfuse.core.model.Part;
import dev.streamfuse.core.model.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A source and its intermediate operations.
 *
 * @param heldIn for each call written in the initializer of a local variable, that variable
 */
public record Pipeline(
    Source source, List<Operation> operations, Map<JCTree, JCVariableDecl> heldIn) implements Part {
  /** An operation whose own upstream runs to its end, whatever happens downstream. */
  public interface Draining {
    boolean drains();
  }

  @Override
  public List<Stage> parts() {
    List<Stage> stages = new ArrayList<>();
    stages.add(source);
    stages.addAll(operations);
    return stages;
  }

  public Pipeline with(List<Operation> newOperations) {
    return new Pipeline(source, List.copyOf(newOperations), heldIn);
  }

  /** Whether one of its own operations, leaving inner streams aside, has the trait. */
  public boolean hasOperation(Trait trait) {
    for (Operation operation : operations) {
      if (operation.traits().contains(trait)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Makes the call of each stage: here, or where the variable that held its result was declared.
   */
  public Source.Opened open(Code here) {
    Source.Opened opened = source.open(placeOf(source, here));
    for (Operation operation : operations) {
      operation.prepare(placeOf(operation, here));
    }
    Source.Opened whole =
        (code, stopsLater) -> {
          Feed feed = opened.bind(code, sourceMayStop(stopsLater));
          for (Operation operation : operations) {
            feed = operation.apply(code, feed);
          }
          return feed;
        };
    return new Source.Closeable(whole, opened.streams());
  }

  private Code placeOf(Stage stage, Code here) {
    JCVariableDecl variable = heldIn.get(stage.call().tree());
    return variable == null
        ? here
        : here.emission.inPlaceOf(
            variable, () -> new InPlace(here.emission, variable.sym.owner).code());
  }

  private boolean sourceMayStop(boolean stopsLater) {
    for (Operation operation : operations) {
      if (operation instanceof Draining draining && draining.drains()) {
        return false;
      }
      if (operation.traits().contains(Trait.STOPS_EARLY)) {
        return true;
      }
    }
    return stopsLater;
  }
}
