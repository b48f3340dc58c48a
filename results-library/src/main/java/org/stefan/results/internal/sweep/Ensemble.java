package org.stefan.results.internal.sweep;

import com.google.common.math.StatsAccumulator;
import org.stefan.simulation.sweep.Sweep;

/**
 * A metric's statistics over the seeds that have it, by setting. NaN where none has.
 *
 * @param deviation the sample standard deviation; 0 for a single seed
 */
@SuppressWarnings("ArrayRecordComponent") // Columns of a large table, never compared.
record Ensemble(double[] mean, double[] deviation, double[] lowest, double[] highest) {
  /** Takes the metric by run, with NaN where a run lacks it. */
  static Ensemble of(Sweep sweep, double[] column) {
    int settings = column.length / sweep.repeats();
    if (sweep.repeats() == 1) {
      return new Ensemble(column, new double[settings], column, column);
    }
    Ensemble all =
        new Ensemble(
            new double[settings], new double[settings], new double[settings], new double[settings]);
    for (int setting = 0; setting < settings; setting++) {
      StatsAccumulator seeds = new StatsAccumulator();
      for (int repeat = 0; repeat < sweep.repeats(); repeat++) {
        double value = column[sweep.runOf(setting, repeat)];
        if (!Double.isNaN(value)) {
          seeds.add(value);
        }
      }
      all.fill(setting, seeds);
    }
    return all;
  }

  private void fill(int setting, StatsAccumulator seeds) {
    boolean none = seeds.count() == 0;
    mean[setting] = none ? Double.NaN : seeds.mean();
    lowest[setting] = none ? Double.NaN : seeds.min();
    highest[setting] = none ? Double.NaN : seeds.max();
    deviation[setting] =
        none ? Double.NaN : seeds.count() == 1 ? 0 : seeds.sampleStandardDeviation();
  }
}
