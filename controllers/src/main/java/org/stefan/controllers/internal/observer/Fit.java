package org.stefan.controllers.internal.observer;

import org.stefan.api.Instruments;
import org.stefan.api.Material;
import org.stefan.api.Setup;

/**
 * How well the readings fit the filter's model. A sudden misfit is put down to a change in the
 * loss, and one that lasts to readings that are rougher than stated.
 */
final class Fit {
  /** The model's own error in u: a floor, and a share of the reading. */
  private static final double LEAST_ERROR = 1e-4;

  private static final double RELATIVE_ERROR = 1e-3;

  /** The misfit is a mean over so many readings of innovation² over its variance: about 1. */
  private static final double MEMORY = 30;

  /** The most that one reading adds to it, so that an outlier soon passes. */
  private static final double WORST = 25;

  /** Beyond this misfit, the drift's variance grows by {@link #DOUBT} times the excess squared. */
  private static final double USUAL = 2;

  private static final double DOUBT = 300;

  /** The roughness settles where a reading's misfit is this, over this many readings. */
  private static final double TOLERATED = 1.3;

  private static final double PATIENCE = 100;

  /** The stated standard deviation of a reading, in u. */
  private final double noise;

  /** How many samples see the same error. */
  private final double repeats;

  private final int thermocouples;
  private double misfit;

  /** The readings' variance over the stated one. */
  private double roughness = 1;

  Fit(Setup setup, double period, int thermocouples) {
    this.thermocouples = thermocouples;
    Material material = setup.medium().material();
    noise = setup.get(KalmanKeys.NOISE) * material.heatCapacity() / material.latentHeat();
    Instruments stated = setup.instruments();
    repeats = stated.temperatureNoise() > 0 ? Math.max(1, stated.noisePeriod() / period) : 1;
  }

  /** Returns the standard deviation of a reading at the melting point. */
  double leastDeviation() {
    return Math.sqrt(noise * noise + LEAST_ERROR * LEAST_ERROR);
  }

  /** Takes note of an innovation, given the state's part of its variance, and returns the rest. */
  double weigh(double reading, double innovation, double unsure) {
    double least = leastDeviation();
    double relative = RELATIVE_ERROR * reading;
    double error = roughness * (least * least + relative * relative);
    double surprise = Math.min(WORST, innovation * innovation / (unsure + error));
    double share = 1 / (repeats * thermocouples);
    misfit += share * (surprise - misfit) / MEMORY;
    // Slowly, so that drift has its chance first.
    double excess = Math.min(surprise, WORST / 4) - TOLERATED;
    roughness = Math.max(1, roughness * (1 + share * excess / PATIENCE));
    return repeats * error;
  }

  /** Returns the factor on the variance of the drift of s and of the loss. */
  double doubt() {
    double excess = Math.max(0, misfit - USUAL);
    return 1 + DOUBT * excess * excess;
  }

  /** Returns the factor on the variance that is reported. */
  double widening() {
    return Math.max(1, misfit);
  }
}
