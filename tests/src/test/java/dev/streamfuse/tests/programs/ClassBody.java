package dev.streamfuse.tests.programs;

import java.util.LinkedHashSet;
import java.util.Set;

/** The members of a class that is being written. Declaring the same one again does nothing. */
final class ClassBody {
  final String name;
  final boolean isInterface;
  private final Set<String> members = new LinkedHashSet<>();

  ClassBody(String name, boolean isInterface) {
    this.name = name;
    this.isInterface = isInterface;
  }

  void declare(String member) {
    members.add(member + "\n");
  }

  String text() {
    return "{\n" + String.join("", members) + "}";
  }
}
