package dev.streamfuse.core.code.value;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.util.Name;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import java.util.AbstractMap;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A Map.Entry or plain record that stays in local variables until it escapes. */
public final class Tuple extends VirtualValue {
  private final Type type;
  private final List<String> accessors;
  private final List<Value> components;
  private final Function<Expr[], Expr> constructor;

  /** The accessors name the components, in their order. */
  public Tuple(
      Code code,
      Type type,
      List<String> accessors,
      List<Value> components,
      Function<Expr[], Expr> constructor) {
    super(code);
    this.type = code.javac.erase(type);
    this.accessors = accessors;
    this.components = components;
    this.constructor = constructor;
  }

  /** Whether code that gets hold of the object can change what the accessors return. */
  public boolean isMutable() {
    return type.tsym
        .getQualifiedName()
        .contentEquals(AbstractMap.SimpleEntry.class.getCanonicalName());
  }

  /** What the accessor returns, or null if only the object can say. */
  public @Nullable Value component(Name accessor) {
    int index = accessors.indexOf(accessor.toString());
    return index < 0 || isBuilt() ? null : components.get(index);
  }

  @Override
  public Type type() {
    return type;
  }

  @Override
  protected Expr construct(Code code) {
    Expr[] arguments = new Expr[components.size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = components.get(i).get(code);
    }
    return constructor.apply(arguments);
  }
}
