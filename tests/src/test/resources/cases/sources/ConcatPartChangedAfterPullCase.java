// holds: safer safe
// Under a short circuit a part of a concat that has stages is advanced first, so the stages after the concat may change its source.

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

public class ConcatPartChangedAfterPullCase {
  public static void main(String[] args) {
    Trace.run("take one", () -> {
      List<Integer> urgent = new ArrayList<>(List.of(1, 2, 3));
      List<Integer> later = new ArrayList<>(List.of(4));
      Stream.concat(urgent.stream().filter(job -> job > 1), later.stream()).limit(1).forEach(job -> urgent.remove(job));
      return urgent;
    });
    Trace.run("hashed", () -> {
      Set<Integer> urgent = new HashSet<>(List.of(1, 2, 3));
      return Stream.concat(urgent.stream().filter(job -> job > 1), Stream.of(4)).anyMatch(urgent::remove);
    });
  }
}
