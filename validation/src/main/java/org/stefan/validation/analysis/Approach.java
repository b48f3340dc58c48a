package org.stefan.validation.analysis;

import java.util.OptionalDouble;
import org.stefan.simulation.Column;
import org.stefan.simulation.Run;

/** Follows a run of the true loop to see whether it joins a stable orbit. */
final class Approach {
  private static final int PHASES = 4;

  /** A run has joined once it stays within this share of the swing of the orbit. */
  private static final double NEAR = 0.02;

  private static final int LEAST_STAY = 5;

  /** A run that changes by less than this share of the bar in a period has come to its end. */
  private static final double STILL = 1e-7;

  /**
   * A fixed probing depth or a coarse step gives a run an orbit of its own. It counts as the same
   * if the means are within this share of the bar.
   */
  private static final double SAME_MEAN = 0.01;

  /** How many periods a start is given. */
  final int patience;

  private final Orbit orbit;
  private final double[] path;
  private final double length;
  private final int stay;

  Approach(Orbit orbit, double length, double memory) {
    this.orbit = orbit;
    this.length = length;
    path = orbit.interfacePosition();
    stay = LEAST_STAY + (int) (memory / orbit.period());
    double periodsPerFold = -1 / Math.log(orbit.multipliers().get(0).modulus());
    patience = 10 * stay + (int) Math.max(200, Math.min(3000, 25 * periodsPerFold));
  }

  /** Returns the time from which a run is on the orbit, if it gets there in so many periods. */
  OptionalDouble joins(Run run, int periods) {
    double start = run.time();
    double[] before = new double[PHASES];
    double near = Math.max(NEAR * orbit.swing(), 1e-5 * length);
    int nearFor = 0;
    int stillFor = 0;
    for (int n = 0; n < periods; n++) {
      double gap = 0;
      double change = 0;
      double offset = 0;
      for (int phase = 1; phase <= PHASES; phase++) {
        if (!run.advanceTo(start + orbit.period() * (n + (double) phase / PHASES))) {
          return OptionalDouble.empty();
        }
        double position = run.sample().get(Column.INTERFACE);
        double away = position - path[phase * Orbit.STEPS / PHASES];
        gap = Math.max(gap, Math.abs(away));
        offset += away / PHASES;
        change = Math.max(change, Math.abs(position - before[phase - 1]));
        before[phase - 1] = position;
      }
      nearFor = gap <= near ? nearFor + 1 : 0;
      stillFor = change <= STILL * length ? stillFor + 1 : 0;
      if (nearFor == stay || stillFor == stay) {
        return nearFor == stay || Math.abs(offset) <= SAME_MEAN * length
            ? OptionalDouble.of(orbit.period() * (n + 1 - stay))
            : OptionalDouble.empty();
      }
    }
    return OptionalDouble.empty();
  }
}
