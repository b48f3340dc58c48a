package org.stefan.integrators.internal;

import java.util.Arrays;

/**
 * The step lengths that the last probing period called for, by phase. The error swings with that
 * phase too quickly to be followed from one step to the next, but it repeats.
 */
final class Rhythm {
  private static final int BINS = 128;

  private final double period;
  private final double binsPerSecond;
  private final double[] lengths = new double[BINS];
  private double trustedFrom;

  /** Takes the probing period, or infinity without one. */
  Rhythm(double period) {
    this.period = period;
    binsPerSecond = BINS / period;
    trustedFrom = period;
    Arrays.fill(lengths, Double.NaN);
  }

  /** Notes the length that would have suited a step. */
  void learn(double start, double end, double ideal) {
    long first = binOf(start);
    long last = Math.min(first + BINS, binOf(end));
    for (long bin = first; bin < last; bin++) {
      lengths[(int) bin & (BINS - 1)] = ideal;
    }
  }

  /** Notes a rejected step: for a while, the run is not repeating itself. */
  void stumble(double time) {
    trustedFrom = Math.max(trustedFrom, time + period / 4);
  }

  /** Returns the longest step from a time that suits every phase which it covers, or NaN. */
  double lengthFrom(double start) {
    if (start < trustedFrom) {
      return Double.NaN;
    }
    long first = binOf(start);
    double bins = binsPerSecond * lengths[(int) first & (BINS - 1)];
    for (int k = 1; k < BINS && k + 2 < bins; k++) {
      double there = binsPerSecond * lengths[(int) (first + k) & (BINS - 1)];
      bins = there >= bins ? bins : there < k ? k : there;
    }
    return bins >= 1 ? bins / binsPerSecond : Double.NaN;
  }

  private long binOf(double time) {
    return (long) (time * binsPerSecond + 0.5);
  }
}
