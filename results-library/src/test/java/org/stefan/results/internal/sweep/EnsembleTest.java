package org.stefan.results.internal.sweep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.sweep.Sweep;

class EnsembleTest {
  private static final double NONE = Double.NaN;

  @Test
  void statisticsLeaveOutTheSeedsThatHaveNoValue() {
    Sweep sweep =
        Sweep.of(
            Stefan.create(),
            Scenario.paper().set("sweep.grid.plant.delay=[0, 1, 2, 3]").set("sweep.repeats=3"));
    Ensemble ensemble =
        Ensemble.of(sweep, new double[] {1, 3, 5, 10, NONE, 14, NONE, -7, NONE, NONE, NONE, NONE});
    assertArrayEquals(new double[] {3, 12, -7, NONE}, ensemble.mean());
    assertArrayEquals(new double[] {2, Math.sqrt(8), 0, NONE}, ensemble.deviation(), 1e-15);
    assertArrayEquals(new double[] {1, 10, -7, NONE}, ensemble.lowest());
    assertArrayEquals(new double[] {5, 14, -7, NONE}, ensemble.highest());
  }
}
