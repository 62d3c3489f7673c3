// holds: safer safe
// On JDK 17 an inner stream with stages is advanced before the outer stages run, so the last of them may change its source.

import java.util.ArrayList;
import java.util.List;

public class InnerListChangedAfterPullCase {
  public static void main(String[] args) {
    Trace.run("take one", () -> {
      List<List<Integer>> queues = List.of(new ArrayList<>(List.of(1, 2, 3)));
      queues.stream()
          .flatMap(queue -> queue.stream().filter(job -> job > 1))
          .limit(1)
          .forEach(job -> queues.get(0).remove(job));
      return queues;
    });
  }
}
