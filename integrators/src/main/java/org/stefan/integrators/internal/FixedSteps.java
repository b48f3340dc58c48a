package org.stefan.integrators.internal;

import java.util.function.DoublePredicate;
import org.stefan.api.Numbers;
import org.stefan.api.Setup;
import org.stefan.api.StepFailure;

/** The ends of equal steps, counted from the last restart so that round-off does not add up. */
final class FixedSteps {
  static final String USUAL = "1/2000 of the run, or 1/200 of the probing period if less";

  private final double length;
  private double origin;
  private long count;
  private double piece;

  FixedSteps(double length) {
    this.length = length;
    piece = length;
  }

  /** Returns the step that {@link #USUAL} describes. */
  static double usual(Setup setup) {
    return Math.min(setup.duration() / 2000, 2 * Math.PI / 200 / setup.probeFrequency());
  }

  void restart(double time) {
    origin = time;
    count = 1;
  }

  /**
   * Tries ends for the next step of an implicit method until one succeeds. Where the stages cannot
   * be found, as in the first instants of a layer from nothing, the fixed end is reached in pieces.
   */
  void take(double time, double limit, DoublePredicate attempt) {
    double target = after(time, limit);
    double left = target - time;
    while (true) {
      double until = left <= piece * (1 + 1e-5) ? target : time + Math.min(piece, left / 2);
      if (until > time && attempt.test(until)) {
        piece = Math.min(length, 2 * piece);
        return;
      }
      piece = (until - time) / 2;
      if (piece < 8 * Math.ulp(time) || piece < 1e-40 * length) {
        throw new StepFailure(
            "Newton's iteration fails even on a step of " + Numbers.brief(2 * piece) + " s");
      }
    }
  }

  /** Returns the first end after a time, or the limit if that is sooner or nearly the same. */
  double after(double time, double limit) {
    if (origin + count * length <= time) {
      count++;
    }
    double end = origin + count * length;
    return limit - end < 1e-6 * length ? limit : end;
  }
}
