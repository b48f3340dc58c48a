package org.stefan.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoreReportTest {
  @Test
  void eachLawsStaircaseReachesTheShareThatItSettled(@TempDir Path folder) {
    Invocation.of("score", "--tiers", "ideal", "--tasks", 2, "--rivals", "auto", "--out", folder)
        .expect(0);
    Browser.Page page = Browser.open(folder.resolve("report.html"));
    assertTrue(page.text().contains("finds the peak in 2 of 2 tasks"), page.text());
    double[][] steps = page.chart("Tasks settled by then").points("auto");
    assertArrayEquals(
        new double[] {0, 50, 50, 100}, Arrays.stream(steps).mapToDouble(step -> step[1]).toArray());
  }
}
