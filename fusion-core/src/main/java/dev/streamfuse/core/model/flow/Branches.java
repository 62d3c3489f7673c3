package dev.streamfuse.core.model.flow;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Type;
import dev.streamfuse.core.code.Code;
import dev.streamfuse.core.code.Expr;
import dev.streamfuse.core.code.Value;
import dev.streamfuse.core.code.Var;
import dev.streamfuse.core.code.value.Maybe;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Joins the result of a loop with that of the real stream which runs in its place. */
final class Branches {
  private final Code declarations;
  private final List<Var> parts = new ArrayList<>();
  private @Nullable Value joined;

  private Branches(Code declarations) {
    this.declarations = declarations;
  }

  static @Nullable Value either(
      Code code,
      Expr isExact,
      Function<Code, @Nullable Value> loop,
      Function<Code, @Nullable Expr> library) {
    Branches branches = new Branches(code.section());
    code.ifElse(
        isExact,
        then -> branches.first(then, loop.apply(then)),
        otherwise -> branches.second(otherwise, library.apply(otherwise)));
    if (branches.joined instanceof Maybe maybe) {
      return new Maybe(code, maybe.shape(), branches.parts.get(0), branches.parts.get(1), null);
    }
    return branches.joined == null ? null : branches.parts.get(0);
  }

  /** An Optional stays in its parts, for the steps that may follow. */
  private void first(Code code, @Nullable Value result) {
    joined = result;
    for (Expr part : partsOf(code, result)) {
      Type type = part.type().isPrimitive() ? part.type() : code.javac.syms.objectType;
      Var variable = declarations.blank("result", type);
      parts.add(variable);
      code.assign(variable, part);
    }
  }

  private void second(Code code, @Nullable Expr result) {
    Value value =
        joined instanceof Maybe maybe
            ? Maybe.unwrap(code, maybe.shape(), requireNonNull(result))
            : result;
    List<Expr> values = partsOf(code, value);
    for (int i = 0; i < parts.size(); i++) {
      code.assign(parts.get(i), values.get(i));
    }
  }

  private static List<Expr> partsOf(Code code, @Nullable Value result) {
    if (result instanceof Maybe maybe) {
      return List.of(maybe.present(), maybe.content().get(code));
    }
    return result == null ? List.of() : List.of(result.get(code));
  }
}
