package dev.streamfuse.core.model.function;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.value.Tuple;
import dev.streamfuse.core.model.call.Call;
import java.util.Map;

/** The key extractor inside {@code Map.Entry.comparingByKey} or {@code comparingByValue}. */
record EntryAccessor(Call factory, String name) implements Callback {
  @Override
  public JCExpression tree() {
    return factory.tree();
  }

  @Override
  public Type resultType() {
    return factory.javac().syms.objectType;
  }

  @Override
  public void evaluate(Code code) {}

  @Override
  public Value call(Code code, Value... arguments) {
    Value component =
        arguments[0] instanceof Tuple tuple && code.javac.is(tuple.type(), Map.Entry.class)
            ? tuple.component(code.javac.names.fromString(name))
            : null;
    return component != null ? component : arguments[0].get(code).as(Map.Entry.class).call(name);
  }
}
