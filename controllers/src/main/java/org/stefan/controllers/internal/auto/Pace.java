package org.stefan.controllers.internal.auto;

/**
 * What the law is told of the rig, in shares of the bar and in ticks.
 *
 * @param delay the actuator's
 * @param diffusion L²/α
 * @param speed the most by which the wall's swing moves the front in a tick
 * @param duration the run's
 * @param lowest the least position that is aimed at
 * @param highest the greatest
 */
record Pace(
    double delay, double diffusion, double speed, double duration, double lowest, double highest) {
  /** A run should leave time to cross the bar so often. */
  static final double CROSSINGS = 12;

  double confine(double position) {
    return Math.max(lowest, Math.min(position, highest));
  }
}
