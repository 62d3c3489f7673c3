import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/**
 * Runs a main class, and appends the bytes that all threads allocated and the milliseconds to a
 * file. Arguments: the file, the class, and its own arguments.
 */
public final class Measure {
  public static void main(String[] args) throws Exception {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytesBefore = threads.getTotalThreadAllocatedBytes();
    long start = System.nanoTime();
    Class.forName(args[1])
        .getMethod("main", String[].class)
        .invoke(null, (Object) Arrays.copyOfRange(args, 2, args.length));
    long millis = (System.nanoTime() - start) / 1_000_000;
    long bytes = threads.getTotalThreadAllocatedBytes() - bytesBefore;
    Files.writeString(
        Path.of(args[0]),
        bytes + " " + millis + "\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }
}
