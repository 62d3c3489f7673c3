import com.sun.management.ThreadMXBean;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/**
 * Runs a main class again and again, and appends a line to a file: the bytes that all threads
 * allocated and the milliseconds, of the first round and then of a mean warm round.
 *
 * <p>Arguments: the file, the seconds of warm-up, the class, and its own arguments. Warm rounds are
 * measured for a quarter as long as the warm-up. Without warm-up there is only the first round.
 */
public final class Measure {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  public static void main(String[] args) throws Exception {
    long warmUp = TimeUnit.SECONDS.toNanos(Long.parseLong(args[1]));
    Method main = Class.forName(args[2]).getMethod("main", String[].class);
    String[] arguments = Arrays.copyOfRange(args, 3, args.length);

    long start = System.nanoTime();
    String figures = meanRound(main, arguments, start);
    if (warmUp > 0) {
      System.setOut(new PrintStream(OutputStream.nullOutputStream()));
      meanRound(main, arguments, start + warmUp);
      figures += " " + meanRound(main, arguments, System.nanoTime() + warmUp / 4);
    }
    Files.writeString(
        Path.of(args[0]), figures + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  /** Runs one round, and more until the deadline has passed. */
  private static String meanRound(Method main, String[] arguments, long deadline) throws Exception {
    long bytesBefore = THREADS.getTotalThreadAllocatedBytes();
    long start = System.nanoTime();
    int rounds = 0;
    do {
      main.invoke(null, (Object) arguments);
      rounds++;
    } while (System.nanoTime() - deadline < 0);
    long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    long bytes = THREADS.getTotalThreadAllocatedBytes() - bytesBefore;
    return bytes / rounds + " " + millis / rounds;
  }
}
