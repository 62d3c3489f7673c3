// holds: safer safe aggressive
// fused: all
// The first switch on an enum initializes all that the class switches on, in the order in which javac met them.

import java.util.List;

public class EnumSwitchOrderCase {
  static List<Integer> first(List<Red> reds) {
    return reds.stream().map(red -> switch (red) { case ONE -> 1; }).toList();
  }

  static int second(Green green) {
    return switch (green) { case ONE -> 2; };
  }

  static int third(List<Blue> blues) {
    return blues.stream().mapToInt(blue -> switch (blue) { case ONE -> 3; }).sum();
  }

  static int last(Plain plain) {
    return switch (plain) { case ONE -> 4; };
  }

  public static void main(String[] args) {
    System.out.println(last(Plain.ONE));
    System.out.println(first(List.of(Red.ONE)) + " " + third(List.of(Blue.ONE)));
  }

  enum Red { ONE; static { System.out.println("red"); } }

  enum Green { ONE; static { System.out.println("green"); } }

  enum Blue { ONE; static { System.out.println("blue"); } }

  enum Plain { ONE }
}
