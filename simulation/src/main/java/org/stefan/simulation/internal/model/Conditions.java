package org.stefan.simulation.internal.model;

import java.util.Optional;
import org.stefan.api.Instruments;
import org.stefan.api.Medium;

/**
 * What stands between the parts and the plant in a real experiment.
 *
 * @param ideal whether the sensors give the truth
 * @param samplePeriod in s, or infinity without a hold
 * @param minFlux in W/m², or minus infinity
 * @param maxFlux in W/m², or infinity
 * @param noise on the sensors
 * @param assumedDelay the delay that the parts are told, in s
 * @param assumedMedium the material that the parts are told
 * @param safety the filter on the flux that is sent
 * @param trigger the hold on the command
 */
public record Conditions(
    boolean ideal,
    double samplePeriod,
    double minFlux,
    double maxFlux,
    Noise noise,
    double assumedDelay,
    Medium assumedMedium,
    Optional<Safety> safety,
    Optional<Trigger> trigger)
    implements Instruments {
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

  @Override
  public boolean outputIsNoisy() {
    return noise.output() > 0;
  }

  @Override
  public double temperatureNoise() {
    return noise.temperature();
  }

  @Override
  public double noisePeriod() {
    return noise.period();
  }

  /** Returns these conditions without the noise that nobody reads, whose draws would end steps. */
  public Conditions withNoiseOn(boolean position, boolean temperature) {
    double onPosition = position ? noise.position() : 0;
    double onTemperature = temperature ? noise.temperature() : 0;
    double period =
        noise.output() + onPosition + onTemperature > 0 ? noise.period() : Double.POSITIVE_INFINITY;
    Noise read = new Noise(noise.output(), onPosition, onTemperature, period, noise.seed());
    return new Conditions(
        ideal, samplePeriod, minFlux, maxFlux, read, assumedDelay, assumedMedium, safety, trigger);
  }

  /** Returns how often what the sensors give jumps, in s, or infinity. */
  public double jumpPeriod() {
    return Double.isFinite(samplePeriod) ? samplePeriod : noise.period();
  }
}
