package dev.streamfuse.tests.programs;

import dev.streamfuse.tests.random.Choices;
import dev.streamfuse.tests.support.Source;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * One program while it is written. All that it computes is an int, so that every construct fits
 * into every other; classes and members are declared when an expression first needs them.
 *
 * <p>The classes form one line of descent across three packages: Base, Main, and Leaf or Twig.
 */
final class Draft {
  private static final String IMPORTS =
      """
      import java.io.Serializable; import java.util.*; import java.util.function.*; \
      import java.util.stream.*; import dev.streamfuse.tests.programs.Kit;
      """;

  final Choices choices;
  final ClassBody base = new ClassBody("Base", false);
  final ClassBody main = new ClassBody("Main", false);
  final ClassBody leaf = new ClassBody("Leaf", false);
  final ClassBody twig = new ClassBody("Twig", false);
  final boolean hasBase;

  /** Whether effects and exceptions are promised. If not, the program has none. */
  final boolean hasEffects;

  /** Only programs that leave no trace in their callbacks reach the rewrites that merge loops. */
  final boolean traces;

  final Numbers numbers = new Numbers(this);
  final Places places = new Places(this);
  final Statements statements = new Statements(this);
  final Callbacks callbacks = new Callbacks(this);
  final Pipelines pipelines = new Pipelines(this);
  final Terminals terminals = new Terminals(this);

  private final int release;
  private final Set<Kind> kinds = EnumSet.noneOf(Kind.class);
  private int names;
  private int fuel = 4;

  Draft(Choices choices, Setup setup) {
    this.choices = choices;
    release = setup.release();
    hasEffects = setup.mode().keepsEffects();
    traces = hasEffects && choices.oneIn(2);
    hasBase = choices.oneIn(4);
  }

  boolean since(int version) {
    return release >= version;
  }

  String name(String prefix) {
    return prefix + names++;
  }

  /** Whether to nest once more. The fuel keeps programs small. */
  boolean nests(int odds) {
    if (fuel > 0 && choices.oneIn(odds)) {
      fuel--;
      return true;
    }
    return false;
  }

  String access() {
    return choices.oneOf("private ", "", "protected ", "public ");
  }

  Kind anyKind() {
    return choices.oneIn(4) ? Kind.INT : objectKind();
  }

  Kind objectKind() {
    Kind kind = choices.oneOf(choices.oneIn(2) ? Kind.OBJECTS : List.of(Kind.BOX, Kind.STRING));
    kinds.add(kind);
    return kind;
  }

  List<Source> sources(String root) {
    Scope scope = Scope.ofStatic(main).with("two");
    String body =
        choices.oneIn(2)
            ? statements.block(scope, "return")
            : "return " + places.any(scope) + ";\n";
    main.declare("public static Object run() {\nint two = Kit.two();\n" + body + "}");
    declareKinds();
    String header =
        (hasBase ? "extends Base " : "") + choices.oneOf("", "implements Serializable ");
    List<Source> sources = new ArrayList<>();
    sources.add(file(root, "", main, header));
    if (hasBase) {
      sources.add(file(root, ".base", base, ""));
    }
    if (kinds.contains(Kind.TWIG)) {
      sources.add(file(root, ".twig", twig, "extends Main "));
    }
    return sources;
  }

  private void declareKinds() {
    for (ClassBody heir : List.of(leaf, twig)) {
      heir.declare("public final int id; public %s(int id) { this.id = id; }".formatted(heir.name));
      heir.declare("public String toString() { return \"node\" + id; }");
    }
    if (kinds.contains(Kind.LEAF)) {
      main.declare("public static class Leaf extends Main " + leaf.text());
    }
    if (kinds.contains(Kind.LEVEL)) {
      main.declare("public enum Level { LOW, HIGH }");
    }
    if (kinds.contains(Kind.ITEM)) {
      String state = hasEffects && choices.oneIn(2) ? " + Kit.state" : "";
      String accessor = "public int size() { return size" + state + "; }";
      main.declare(
          since(16)
              ? "public record Item(int size) { " + (state.isEmpty() ? "" : accessor) + " }"
              : "public static final class Item { final int size;"
                  + " public Item(int size) { this.size = size; }"
                  + " public String toString() { return \"item\" + size; } "
                  + accessor
                  + " }");
    }
  }

  private Source file(String root, String below, ClassBody type, String header) {
    String text =
        "package %s%s;\n%s%simport %s.Main;%s\npublic class %s %s%s\n"
            .formatted(
                root,
                below,
                IMPORTS,
                hasBase ? "import " + root + ".base.Base; " : "",
                root,
                kinds.contains(Kind.TWIG) ? " import " + root + ".twig.Twig;" : "",
                type.name,
                header,
                type.text());
    return new Source((root + below).replace('.', '/') + "/" + type.name + ".java", text);
  }
}
