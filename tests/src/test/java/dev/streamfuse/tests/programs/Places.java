package dev.streamfuse.tests.programs;

/** Puts a pipeline into a new member or class, and writes the int expression that runs it. */
final class Places {
  private final Draft draft;

  Places(Draft draft) {
    this.draft = draft;
  }

  String any(Scope scope) {
    String argument = draft.numbers.operand(scope);
    ClassBody home = scope.home();
    return switch (draft.choices.below(13)) {
      case 0 -> method(Scope.ofStatic(home), draft.access() + "static ", home, home.name, argument);
      case 1 -> method(Scope.ofInstance(home), draft.access(), home, instance(scope), argument);
      case 2 -> draft.hasBase ? inBase(argument) : staticInitializer(home);
      case 3 -> staticInitializer(home);
      case 4 -> nested(scope, argument);
      case 5, 6 -> inner(scope, argument);
      case 7 -> anonymous(scope, argument);
      case 8 -> inInterface(home, argument);
      case 9 -> inEnum(home, argument);
      case 10 -> draft.since(16) ? inRecord(home, argument) : inner(scope, argument);
      case 11 -> constructorArgument(scope, argument);
      default -> constant(home);
    };
  }

  /** Declares a local class, and adds its result to the variable. */
  String localClass(Scope scope, String total) {
    ClassBody type = new ClassBody(draft.name("Local"), false);
    String call = instanceMember(scope.inClass(type), type, draft.numbers.operand(scope));
    return "class %s %s%s\n%s += new %1$s()%s;\n"
        .formatted(type.name, serializable(), type.text(), total, call);
  }

  static String instance(Scope scope) {
    return scope.inInstance() ? scope.home().name + ".this" : "new " + scope.home().name + "()";
  }

  private String inBase(String argument) {
    return draft.choices.oneIn(2)
        ? method(Scope.ofInstance(draft.base), "public ", draft.base, "new Main()", argument)
        : method(Scope.ofStatic(draft.base), "public static ", draft.base, "Base", argument);
  }

  private String method(
      Scope scope, String modifiers, ClassBody owner, String receiver, String argument) {
    String name = draft.name("m");
    String parameter = draft.name("v");
    String generic = draft.choices.oneOf("", "", "<T> ");
    String body =
        draft.choices.oneIn(2)
            ? draft.statements.block(scope.with(parameter), "return")
            : "return " + draft.numbers.withPipeline(scope.with(parameter)) + ";\n";
    owner.declare("%s%sint %s(int %s) {\n%s}".formatted(modifiers, generic, name, parameter, body));
    return receiver + "." + name + "(" + argument + ")";
  }

  private String field(Scope scope, String modifiers, ClassBody owner) {
    String name = draft.name("f");
    String value =
        draft.choices.oneIn(3)
            ? draft.numbers.fragileSwitch(scope, true)
            : draft.numbers.withPipeline(scope);
    owner.declare(modifiers + "int " + name + " = " + value + ";");
    return "." + name;
  }

  private String initializer(Scope scope, String modifier, ClassBody owner) {
    String name = draft.name("f");
    String body = draft.statements.blockInto(scope, name);
    owner.declare("%sfinal int %s;\n%1$s{\n%s}".formatted(modifier, name, body));
    return "." + name;
  }

  /** The selection of a new member of an instance, such as ".m(1)". */
  private String instanceMember(Scope scope, ClassBody type, String argument) {
    return switch (draft.choices.below(4)) {
      case 2 -> field(scope, draft.access(), type);
      case 3 -> initializer(scope, "", type);
      default -> method(scope, draft.access(), type, "", argument);
    };
  }

  private String serializable() {
    return draft.choices.oneOf("", "implements Serializable ");
  }

  private String staticInitializer(ClassBody home) {
    ClassBody type = new ClassBody(draft.name("Holder"), false);
    Scope scope = Scope.ofStatic(home);
    String member =
        draft.choices.oneIn(2)
            ? initializer(scope, "static ", type)
            : field(scope, "static final ", type);
    home.declare("static class " + type.name + " " + serializable() + type.text());
    return type.name + member;
  }

  private String nested(Scope scope, String argument) {
    ClassBody type = new ClassBody(draft.name("Nested"), false);
    String member = instanceMember(Scope.ofStatic(scope.home()).inClass(type), type, argument);
    scope
        .home()
        .declare(draft.access() + "static class " + type.name + " " + serializable() + type.text());
    return "new " + type.name + "()" + member;
  }

  private String inner(Scope scope, String argument) {
    ClassBody type = new ClassBody(draft.name("Inner"), false);
    String member = instanceMember(Scope.ofInstance(scope.home()).inClass(type), type, argument);
    scope
        .home()
        .declare(draft.access() + "class " + type.name + " " + serializable() + type.text());
    return instance(scope) + ".new " + type.name + "()" + member;
  }

  private String anonymous(Scope scope, String argument) {
    ClassBody type = new ClassBody("", false);
    String member = instanceMember(scope.inClass(type), type, argument);
    return "new " + draft.choices.oneOf("Object", "Serializable") + "() " + type.text() + member;
  }

  private String inInterface(ClassBody home, String argument) {
    ClassBody type = new ClassBody(draft.name("Face"), true);
    Scope scope = Scope.ofStatic(home);
    String instance = "((%s) new %1$s() {})".formatted(type.name);
    String call =
        switch (draft.choices.below(3)) {
          case 0 -> method(scope.inClass(type), "default ", type, instance, argument);
          case 1 -> method(scope, "static ", type, type.name, argument);
          default ->
              method(
                  scope.inClass(type),
                  draft.since(11) ? "private " : "default ",
                  type,
                  instance,
                  argument);
        };
    if (draft.traces && draft.choices.oneIn(2)) {
      type.declare("int STARTED = Kit.see(\"init\", 0);");
    }
    home.declare("interface " + type.name + " " + type.text());
    return call;
  }

  private String constant(ClassBody home) {
    ClassBody type = new ClassBody(draft.name("Constants"), true);
    String member = field(Scope.ofStatic(home), "", type);
    home.declare(draft.choices.oneOf("interface ", "@interface ") + type.name + " " + type.text());
    return type.name + member;
  }

  private String inEnum(ClassBody home, String argument) {
    String name = draft.name("Choice");
    Scope scope = Scope.ofStatic(home);
    ClassBody body = new ClassBody("", false);
    boolean inBody = draft.choices.oneIn(2);
    String value = inBody ? "0" : draft.numbers.withPipeline(scope);
    if (inBody) {
      String member = instanceMember(scope.inClass(body), body, "n");
      body.declare("int get(int n) { return this" + member + "; }");
    }
    home.declare(
        """
        enum %s {
        ONLY(%s) %s;
        final int value; %1$s(int value) { this.value = value; } int get(int n) { return value; }
        }"""
            .formatted(name, value, inBody ? body.text() : ""));
    return name + ".ONLY.get(" + argument + ")";
  }

  private String inRecord(ClassBody home, String argument) {
    ClassBody type = new ClassBody(draft.name("Pair"), false);
    Scope scope = Scope.ofStatic(home);
    String part = draft.name("v");
    String member = "." + part + "()";
    if (draft.choices.oneIn(2)) {
      type.declare(
          "%s {\n%s = %s;\n}"
              .formatted(type.name, part, draft.numbers.withPipeline(scope.withVariable(part))));
    } else {
      member = method(scope.inClass(type).with(part), draft.access(), type, "", "1");
    }
    home.declare("record %s(int %s) %s%s".formatted(type.name, part, serializable(), type.text()));
    return "new " + type.name + "(" + argument + ")" + member;
  }

  private String constructorArgument(Scope outer, String argument) {
    String name = draft.name("Built");
    String parameter = draft.name("v");
    boolean isInner = draft.choices.oneIn(3);
    Scope scope =
        (isInner ? Scope.ofInstance(outer.home()).inClass(null) : Scope.ofStatic(outer.home()))
            .with(parameter);
    boolean hasPrologue = draft.since(25) && draft.choices.oneIn(2);
    String value = hasPrologue ? draft.name("v") : draft.numbers.withPipeline(scope);
    String prologue =
        hasPrologue ? "int " + value + ";\n" + draft.statements.blockInto(scope, value) : "";
    outer
        .home()
        .declare(
            """
            %sclass %s extends Kit.Cell {
            %2$s(long wide, int value) { super(wide, value); }
            %2$s(int %s) {
            %s%s(1L, %s);
            }
            }"""
                .formatted(
                    isInner ? "" : "static ",
                    name,
                    parameter,
                    prologue,
                    draft.choices.oneOf("super", "this"),
                    value));
    return (isInner ? instance(outer) + "." : "") + "new " + name + "(" + argument + ").value";
  }
}
