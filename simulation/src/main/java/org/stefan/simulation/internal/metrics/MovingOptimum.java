package org.stefan.simulation.internal.metrics;

import org.stefan.simulation.internal.model.Optimum;

/**
 * Follows a drifting extremum from its last place, and searches the whole bar only now and then.
 */
final class MovingOptimum {
  private static final int SEARCHES = 200;

  private final Optimum optimum;
  private final double interval;
  private double searchedAt;
  private double knownTime;
  private double position;

  MovingOptimum(Optimum optimum, double duration) {
    this.optimum = optimum;
    interval = duration / SEARCHES;
    position = optimum.position(0);
  }

  double position(double time) {
    if (time != knownTime && optimum.drifts()) {
      knownTime = time;
      position = time - searchedAt < interval ? optimum.near(position, time) : Double.NaN;
      if (Double.isNaN(position)) {
        searchedAt = time;
        position = optimum.position(time);
      }
    }
    return position;
  }

  /** Returns the mean of y* over a step. Gauss's points keep clear of a jump at either end. */
  double meanValue(double from, double to) {
    double middle = (from + to) / 2;
    if (!optimum.drifts()) {
      return optimum.value(middle);
    }
    double reach = (to - from) / Math.sqrt(12);
    return (value(middle - reach) + value(middle + reach)) / 2;
  }

  private double value(double time) {
    return optimum.valueAt(position(time), time);
  }
}
