package org.stefan.simulation.internal.model;

import org.stefan.api.Medium;

/**
 * What stands between the parts and the plant in a real experiment.
 *
 * @param ideal whether the scenario asks for none of this
 * @param samplePeriod in s, or infinity without a hold
 * @param minFlux in W/m², or minus infinity
 * @param maxFlux in W/m², or infinity
 * @param noise on the sensors
 * @param assumedDelay the delay that the parts are told, in s
 * @param assumedMedium the material that the parts are told
 */
public record Conditions(
    boolean ideal,
    double samplePeriod,
    double minFlux,
    double maxFlux,
    Noise noise,
    double assumedDelay,
    Medium assumedMedium) {
  /**
   * Standard deviations, and how the draws are made.
   *
   * @param output of y
   * @param position of s, in m
   * @param temperature in K
   * @param period how long a draw lasts, in s, or infinity without noise
   * @param seed selects the path
   */
  public record Noise(
      double output, double position, double temperature, double period, int seed) {}

  /** Returns how often what the sensors give jumps, in s, or infinity. */
  public double jumpPeriod() {
    return Double.isFinite(samplePeriod) ? samplePeriod : noise.period();
  }
}
