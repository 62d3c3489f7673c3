package dev.streamfuse.core.stages.eager;

import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import dev.streamfuse.core.model.call.Call;
import dev.streamfuse.core.model.call.Chain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The calls on collections and arrays that run a function over every element at once. */
public final class EagerCalls {
  private EagerCalls() {}

  /** Whether the call is one of them, with a lambda or method reference as its function. */
  public static boolean isOne(Call call) {
    return call.arity() > 0
        && call.tree().args.last() instanceof JCFunctionalExpression
        && (call.is(Arrays.class, "setAll/2")
            || call.isJdkMember(Iterable.class, "forEach/1")
            || call.isJdkMember(Map.class, "forEach/1")
            || call.isJdkMember(Collection.class, "removeIf/1")
            || call.isJdkMember(List.class, "replaceAll/1")
            || call.isJdkMember(Map.class, "replaceAll/1"));
  }

  /** The model of the call, or null if no loop can stand in for it. */
  public static @Nullable Chain read(Call call) {
    if (call.name().equals("setAll")) {
      return new SetAll(call);
    }
    JCExpression receiver = call.receiver();
    if (receiver == null) {
      return null;
    }
    if (call.isJdkMember(Iterable.class, "forEach/1")) {
      return mayBe(call, receiver, ArrayList.class, LinkedHashSet.class)
          ? new ForEach(call, receiver)
          : null;
    }
    // Over a collection that a callback changes, these loops may fail sooner than the JDK's.
    if (!call.reader().contractsHold()) {
      return null;
    }
    if (call.isJdkMember(Map.class, "forEach/1")) {
      return mayBe(call, receiver, LinkedHashMap.class) ? new MapForEach(call, receiver) : null;
    }
    return call.isJdkMember(Collection.class, "removeIf/1")
            && mayBe(call, receiver, ArrayList.class, HashSet.class)
        ? new RemoveIf(call, receiver)
        : null;
  }

  /** Whether the static type of the receiver allows one of the classes. */
  static boolean mayBe(Call call, JCExpression receiver, Class<?>... classes) {
    for (Class<?> known : classes) {
      if (call.javac().fits(call.javac().type(known), receiver.type)) {
        return true;
      }
    }
    return false;
  }
}
