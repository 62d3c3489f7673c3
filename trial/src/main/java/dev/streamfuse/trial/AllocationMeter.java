package dev.streamfuse.trial;

import com.sun.management.ThreadMXBean;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;

/**
 * A Java agent that writes, when its JVM exits, how many bytes all threads have allocated. Each JVM
 * has a file of its own from its start, so one that could not be counted shows as an empty file.
 */
public final class AllocationMeter extends Thread {
  private final File file;

  private AllocationMeter(File file) {
    super("StreamFuse allocation meter");
    this.file = file;
  }

  public static void premain(String folder) {
    try {
      File file = File.createTempFile("jvm", ".bytes", new File(folder));
      Runtime.getRuntime().addShutdownHook(new AllocationMeter(file));
    } catch (IOException e) {
      // An exception would end the JVM, which may be a daemon's child that has outlived the trial.
      System.err.println("StreamFuse cannot count this JVM's allocation: " + e);
    }
  }

  @Override
  public void run() {
    try (OutputStream out = new FileOutputStream(file)) {
      // The method came with JDK 17.0.9.
      Object bytes =
          ThreadMXBean.class
              .getMethod("getTotalThreadAllocatedBytes")
              .invoke(ManagementFactory.getThreadMXBean());
      out.write(bytes.toString().getBytes(StandardCharsets.US_ASCII));
    } catch (IOException | ReflectiveOperationException | RuntimeException | LinkageError e) {
      System.err.println("StreamFuse cannot count this JVM's allocation: " + e);
    }
  }
}
