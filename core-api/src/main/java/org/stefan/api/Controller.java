package org.stefan.api;

import java.util.Optional;

/** The control law. It sees measurements and estimates, never the map or the solver. */
@FunctionalInterface
public interface Controller extends Stateful {
  /** Which extremum a controller heads for. */
  enum Goal {
    MAXIMUM,
    MINIMUM,
    NONE
  }

  /** Returns the command U in m/s, and fills in the rates of the states. */
  double command(Measurement now, Estimate estimate, double[] state, double[] rate);

  /** Returns the window of {@link Measurement#heatInFlight}, in s, given the plant's delay. */
  default double horizon(double delay) {
    return delay;
  }

  /** Returns the extremum that this law seeks, so that a mismatch with the map gets a warning. */
  default Goal goal() {
    return Goal.NONE;
  }

  /**
   * Returns the flux over time, in W/m², if this law asks for one that is given in advance. The
   * energy check then integrates it on its own, for as long as it is what is sent.
   */
  default Optional<Curve> fluxGivenInAdvance() {
    return Optional.empty();
  }

  /**
   * Returns ω in rad/s if the law makes the front swing with no probe, so that means span a period.
   */
  default double ownSwingFrequency() {
    return 0;
  }

  /** Returns the first time after this one at which the law jumps or has a corner, or infinity. */
  default double nextBreak(double time) {
    return Double.POSITIVE_INFINITY;
  }
}
