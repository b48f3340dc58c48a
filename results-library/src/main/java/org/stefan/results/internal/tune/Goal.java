package org.stefan.results.internal.tune;

import org.stefan.simulation.Run;
import org.stefan.simulation.Simulation;

/** What a search makes least, and how. */
public interface Goal {
  /**
   * What one run came to.
   *
   * @param failure why the run is lost, or empty
   * @param cost less is better. Of a lost run it is from 0 to 1, and says how badly it was lost.
   * @param value the figure to show, or NaN
   * @param residuals the run less the record, row by row, or nothing
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
  record Mark(String failure, double cost, double value, double[] residuals) {
    static Mark lost(String failure, double badly) {
      return new Mark(failure, badly, Double.NaN, new double[0]);
    }
  }

  /** Returns the name of the figure that is shown, such as {@code lost_output}. */
  String name();

  String unit();

  boolean maximizes();

  /** Takes a run of a simulation to its end, and marks it. */
  Mark judge(Simulation simulation, Run run);

  /** Returns how many settings a search may try if nothing is said. */
  int usualSettings(int keys, boolean noisy);

  /** Tries settings until it is done, or the trials throw {@link Trials.Spent}. */
  void search(Trials trials, long seed);
}
