package org.stefan.simulation.internal.accuracy;

import org.stefan.simulation.Column;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Sample;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Summary;

/** The interface of one run at the times of comparison: its output rows, within limits. */
final class FrontTrack {
  private static final int FEWEST = 200;
  private static final int MOST = 2500;

  final double every;
  private final double[] positions = new double[MOST + 2];
  private int count;
  private double last = Double.NaN;
  private double farthest = Double.NaN;

  FrontTrack(Simulation given) {
    double rows = given.duration() / given.outputEvery();
    every = given.outputEvery() * Math.ceil(rows / MOST) / Math.ceil(FEWEST / rows);
  }

  /** Returns whether a run came to an end that belongs to the problem and not to the method. */
  private static boolean isSolved(Summary summary) {
    return summary.outcome() != Outcome.DIVERGED
        && summary.outcome() != Outcome.CANCELLED
        && summary.outcome() != Outcome.FAILED
        && summary.outcome() != Outcome.WORK_LIMIT;
  }

  void add(Sample sample) {
    if (count < positions.length) {
      positions[count++] = sample.get(Column.INTERFACE);
    }
  }

  /** From here on, the interface counts as staying where the run left it. */
  void end(Summary summary) {
    if (isSolved(summary)) {
      last = summary.find(Metric.FINAL_INTERFACE).orElse(Double.NaN);
      farthest = summary.find(Metric.MAX_INTERFACE).orElse(Double.NaN);
    }
  }

  boolean isWhole() {
    return !Double.isNaN(last);
  }

  double start() {
    return count > 0 ? positions[0] : 0;
  }

  /** Returns the largest distance from another track, where both are known. */
  double distance(FrontTrack other) {
    double largest = larger(larger(0, last - other.last), farthest - other.farthest);
    for (int row = 0; row < Math.max(count, other.count); row++) {
      largest = larger(largest, at(row) - other.at(row));
    }
    return largest;
  }

  private double at(int row) {
    return row < count ? positions[row] : last;
  }

  private static double larger(double largest, double gap) {
    return Math.abs(gap) > largest ? Math.abs(gap) : largest;
  }
}
