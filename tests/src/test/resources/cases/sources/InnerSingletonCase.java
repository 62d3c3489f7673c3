// holds: safer safe aggressive
// fused: all
import java.util.*;
import java.util.stream.*;

/** A singleton in a flatMap needs no stream. Any other set's is asked for, and closed. */
public class InnerSingletonCase {
  public static void main(String[] args) {
    Set<String> closing =
        new HashSet<>(Set.of("own")) {
          @Override
          public Stream<String> stream() {
            return super.stream().onClose(() -> System.out.println("closed"));
          }
        };
    List<Set<String>> sets = new ArrayList<>();
    Collections.addAll(sets, Collections.singleton("one"), Collections.singleton(null), closing);
    Collections.addAll(sets, Collections.emptySet(), new TreeSet<>(Set.of("b", "a")));
    sets.stream().flatMap(Set::stream).forEach(System.out::println);
    System.out.println(
        sets.stream().flatMap(set -> set.stream().map(word -> word + "!")).collect(Collectors.toList()));
    sets.add(null);
    try {
      sets.stream().flatMap(set -> set.stream()).forEach(System.out::println);
    } catch (NullPointerException e) {
      System.out.println("no set");
    }
  }
}
