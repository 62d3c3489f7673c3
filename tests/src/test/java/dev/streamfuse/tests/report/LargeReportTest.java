package dev.streamfuse.tests.report;

import static com.google.common.truth.Truth.assertThat;

import dev.streamfuse.tests.support.Command;
import dev.streamfuse.tests.support.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The memory that the report tool needs. */
class LargeReportTest {
  private final Workspace work;

  LargeReportTest(@TempDir Path folder) {
    work = new Workspace(folder);
  }

  private static String record(int file, int line, String loop) {
    return """
        {"file":"F%d.java","line":%d,"column":1,"kind":"stream","pipeline":"List -> count",\
        "status":"fused","uri":"file:///shop/F%1$d.java","class":"F%1$d","loop":"%s"}
        """
        .formatted(file, line, loop);
  }

  /** The loops alone take 25 MB, which is more than the heap. */
  @Test
  void neitherTheSummaryNorThePageHoldsAllLoops() throws IOException {
    for (int file = 0; file < 250; file++) {
      StringBuilder records = new StringBuilder();
      for (int line = 1; line <= 25; line++) {
        records.append(record(file, line, "i++; ".repeat(800) + line));
      }
      work.write("report/F" + file + ".jsonl", records.toString());
    }

    String summary = work.toolWithHeap("24m", "report", "--html", "page.html").orFail();

    assertThat(summary).startsWith("6250 pipelines in 250 files");
    assertThat(Files.size(work.folder().resolve("page.html"))).isGreaterThan(25_000_000L);
  }

  @Test
  void runningOutOfMemoryIsOneLineAndLeavesTheEarlierPage() {
    StringBuilder records = new StringBuilder();
    for (int line = 1; line <= 200; line++) {
      records.append(record(0, line, "i++; ".repeat(20_000) + line));
    }
    work.write("report/F0.jsonl", records.toString());
    Path page = work.write("out/page.html", "earlier");

    Command tool = work.toolWithHeap("16m", "report", "--html", "out/page.html");

    assertThat(tool.exitCode()).isEqualTo(1);
    assertThat(tool.output()).matches("streamfuse-report: out of memory[^\n]*-Xmx[^\n]*\n");
    assertThat(Project.read(page)).isEqualTo("earlier");
    assertThat(page.getParent().toFile().list()).asList().containsExactly("page.html");
  }
}
