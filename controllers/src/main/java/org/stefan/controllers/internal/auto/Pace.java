package org.stefan.controllers.internal.auto;

/**
 * What the law is told of the rig, in shares of the bar and in ticks.
 *
 * @param delay the actuator's
 * @param diffusion L²/α
 * @param speed the most by which the front is moved in a tick
 * @param duration the run's
 * @param lowest the least position that is aimed at
 * @param highest the greatest
 */
record Pace(
    double delay, double diffusion, double speed, double duration, double lowest, double highest) {
  /** Returns about how long the front takes to follow a command. */
  double lag() {
    return delay + diffusion / 2;
  }

  double confine(double position) {
    return Math.max(lowest, Math.min(position, highest));
  }
}
