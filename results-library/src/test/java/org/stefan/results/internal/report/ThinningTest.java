package org.stefan.results.internal.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ThinningTest {
  @Test
  void aShortSeriesIsKeptWhole() {
    SeriesThinner thinner = new SeriesThinner();
    assertEquals(0, thinner.points().x.length);
    thinner.add(0, 5);
    thinner.add(1, Double.POSITIVE_INFINITY);
    thinner.add(2, 3);
    thinner.add(2, 4);
    assertArrayEquals(new double[] {0, 1, 2, 2}, thinner.points().x);
    assertArrayEquals(new double[] {5, Double.NaN, 3, 4}, thinner.points().y);
  }

  @Test
  void everyPeriodKeepsItsPeaks() {
    SeriesThinner thinner = new SeriesThinner();
    for (int i = 0; i <= 160_000; i++) {
      thinner.add(i / 1000.0, Math.sin(2 * Math.PI * i / 1000));
    }
    SeriesThinner.Points kept = thinner.points();
    assertTrue(kept.x.length <= 2 * SeriesThinner.BUCKETS + 2);
    for (int period = 0; period < 160; period++) {
      assertEquals(1, kept.y[Arrays.binarySearch(kept.x, period + 0.25)], 1e-12);
      assertEquals(-1, kept.y[Arrays.binarySearch(kept.x, period + 0.75)], 1e-12);
    }
    assertEquals(160, kept.x[kept.x.length - 1]);
  }

  @Test
  void oneSpikeAndOneGapSurviveAMillionPoints() {
    SeriesThinner thinner = new SeriesThinner();
    for (int i = 0; i < 1_000_000; i++) {
      thinner.add(i, i == 1234 ? 9 : i == 1240 ? Double.NaN : 0);
    }
    SeriesThinner.Points kept = thinner.points();
    assertEquals(9, kept.y[Arrays.binarySearch(kept.x, 1234)]);
    assertEquals(Double.NaN, kept.y[Arrays.binarySearch(kept.x, 1240)]);
  }

  @Test
  void theFieldResolvesThePapersProbe() {
    List<double[]> rows = oscillatingField(10_001, 160);
    assertArrayEquals(new double[] {0, 0.8, 1, 0}, rows.get(0));
    assertEquals(1, rows.get(rows.size() - 1)[FieldThinner.TIME]);
    for (double[] row : rows) {
      double exact = Math.cos(2 * Math.PI * 160 * row[FieldThinner.TIME]);
      assertEquals(exact, row[FieldThinner.TEMPERATURES], 0.03);
    }
  }

  @Test
  void anOscillationAtTheBucketRateFadesInsteadOfAliasing() {
    // 32 profiles a bucket and nearly as many a period: every 32nd would swing slowly by ±1.
    List<double[]> rows = oscillatingField(64_000, 2010);
    for (double[] row : rows.subList(1, rows.size() - 1)) {
      assertEquals(0, row[FieldThinner.TEMPERATURES], 0.01);
    }
  }

  @Test
  void addingAllocatesNothing() {
    FieldThinner thinner = new FieldThinner(2);
    double[] temperatures = {1, 0};
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 200_000; i++) {
      thinner.add(i, 0.5, temperatures);
    }
    assertEquals(0, threads.getCurrentThreadAllocatedBytes() - before, 20_000);
  }

  private static List<double[]> oscillatingField(int profiles, int periods) {
    FieldThinner thinner = new FieldThinner(2);
    for (int i = 0; i < profiles; i++) {
      double t = i / (profiles - 1.0);
      thinner.add(t, 0.8, new double[] {Math.cos(2 * Math.PI * periods * t), 0});
    }
    thinner.add(2, 0.8, new double[] {Double.NaN, 0});
    return thinner.rows();
  }
}
