package dev.streamfuse.core.model.flow;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Emission;
import dev.streamfuse.core.code.user.UserMethods;
import dev.streamfuse.core.model.Part;
import dev.streamfuse.core.model.Trait;
import dev.streamfuse.core.model.call.CallReader;
import dev.streamfuse.core.model.call.Stage;
import dev.streamfuse.core.model.call.StreamVariables;
import dev.streamfuse.core.model.placement.InPlace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A source and its intermediate operations.
 *
 * @param heldIn for each tree that is written in an assignment to a stream variable, that
 *     assignment
 */
public record Pipeline(
    Source source, List<Operation> operations, Map<JCTree, StreamVariables.Assignment> heldIn)
    implements Part {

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

  /** Makes the call of each stage: here, or in place of the assignment that it was written in. */
  public Opened open(Code here, Demand below) {
    Demand demand = below;
    for (int i = operations.size() - 1; i >= 0; i--) {
      demand = operations.get(i).demand(demand);
    }
    for (Stage producer : source.producerCalls()) {
      producer.prepare(placeOf(producer, here));
    }
    markProducerLines(placeOf(source, here));
    Opened opened = source.open(placeOf(source, here), demand);
    for (Operation operation : operations) {
      operation.prepare(placeOf(operation, here));
    }
    // An assignment that only renames the stream goes too.
    heldIn.values().forEach(assignment -> placeOf(assignment, here.emission));
    return opened.then(operations);
  }

  private void markProducerLines(Code code) {
    List<Integer> positions = new ArrayList<>();
    source.producerCalls().forEach(producer -> positions.addAll(producer.positions()));
    for (Stage stage : parts()) {
      if (stage.call().reader().origin() == CallReader.Origin.PRODUCER) {
        positions.addAll(stage.positions());
      }
    }
    if (!positions.isEmpty()) {
      UserMethods.markLines(code, positions);
    }
  }

  private Code placeOf(Stage stage, Code here) {
    StreamVariables.Assignment assignment = heldIn.get(stage.call().tree());
    return assignment == null ? here : placeOf(assignment, here.emission);
  }

  private static Code placeOf(StreamVariables.Assignment assignment, Emission emission) {
    JCVariableDecl variable = assignment.variable();
    Supplier<Code> fresh = () -> new InPlace(emission, variable.sym.owner).code();
    return emission.held.placeOf(
        assignment.statement(),
        assignment.isConditional()
            ? () -> fresh.get().hoistingTo(emission.held.placeOf(variable, fresh).section())
            : fresh);
  }
}
