package org.stefan.simulation.tasks;

import org.stefan.simulation.Outcome;

/**
 * How a law did on one task, in numbers that are the same on any {@link Scale}. Those of a lost run
 * are NaN.
 *
 * @param outcome how the run ended
 * @param reason the time and cause of an early end, or empty
 * @param error the mean of s less the peak over the last ten standard periods, as a share of L
 * @param settling the standard periods, ten or more, from which that mean stays within {@link
 *     #TOLERANCE}; NaN unless the peak was found
 * @param lostOutput the mean gap between y and its best value, as a share of the map's range
 * @param heat the heat spent, as a multiple of what melts the whole bar
 * @param supercooling how far the layer was on the wrong side of the melting point, in K
 */
public record Verdict(
    Outcome outcome,
    String reason,
    double error,
    double settling,
    double lostOutput,
    double heat,
    double supercooling) {
  /** The largest error, as a share of L, with which the peak counts as found. */
  public static final double TOLERANCE = 0.02;

  /** Returns the verdict on a run that ended early, or could not start. */
  public static Verdict lost(Outcome outcome, String reason) {
    double none = Double.NaN;
    return new Verdict(outcome, reason, none, none, none, none, none);
  }

  /** Returns whether the run ended at the peak. */
  public boolean found() {
    return Math.abs(error) <= TOLERANCE;
  }

  /** Returns whether the run ended early. */
  public boolean lost() {
    return outcome != Outcome.COMPLETED;
  }
}
