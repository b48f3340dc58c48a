package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private long nanos;

  @Test
  void aTerminalGetsABarWithTheTimeLeft() {
    String shown = halfOfAResumedSweep(true);
    assertTrue(
        shown.contains("\r[############------------] 50 of 100 runs (50%), 1 min 40 s left"));
    assertEquals(2, shown.chars().filter(c -> c == '\n').count());
  }

  @Test
  void aFileGetsAFewPlainLines() {
    assertEquals(
        List.of(
            "Resuming out: 30 of 100 runs are done.",
            "31 of 100 runs (31%)",
            "40 of 100 runs (40%), 2 min 0 s left",
            "50 of 100 runs (50%), 1 min 40 s left",
            "Stopped with 50 of 100 runs kept in out; the same command resumes."),
        halfOfAResumedSweep(false).lines().toList());
  }

  @Test
  void anyWorkGetsABarThatIsWipedAtTheEnd() {
    StringWriter text = new StringWriter();
    ProgressBar bar = new ProgressBar(new PrintWriter(text), "Scoring", () -> nanos);
    nanos += TimeUnit.SECONDS.toNanos(3);
    bar.redraw();
    bar.accept(0.25);
    bar.redraw();
    bar.close();
    bar.redraw();
    assertEquals(
        List.of(
            "", "Scoring, 3 s so far", "Scoring [######------------------] 25%, 3 s so far", ""),
        text.toString().lines().map(String::strip).toList());
  }

  @Test
  void theBarMakesWayForALine() {
    StringWriter text = new StringWriter();
    PrintWriter terminal = new PrintWriter(text);
    ProgressBar bar = new ProgressBar(terminal, "Timing", () -> nanos);
    bar.redraw();
    bar.above(terminal).println("a row");
    assertEquals(
        List.of("", "Timing, 0 s so far", "", "a row"),
        text.toString().lines().map(String::strip).toList());
  }

  private String halfOfAResumedSweep(boolean terminal) {
    StringWriter text = new StringWriter();
    try (SweepProgress progress =
        new SweepProgress(new PrintWriter(text), Path.of("out"), 30, 100, terminal, () -> nanos)) {
      for (int run = 30; run < 50; run++) {
        nanos += TimeUnit.SECONDS.toNanos(2);
        progress.accept(run + 1);
      }
    }
    return text.toString();
  }
}
