package org.stefan.simulation.tasks.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.stefan.api.Material;
import org.stefan.simulation.Scenario;

/**
 * The standard probe of a rig, and the settings that follow from it. docs/suggest.md gives the
 * reasons.
 *
 * @param amplitude a, in m
 * @param frequency ω, in rad/s
 */
public record Sizing(double amplitude, double frequency) {
  /** How far the standard probe moves the wall's temperature each way, in K. */
  public static final double SWING = 5;

  /** How many periods of its standard probe a run lasts. */
  public static final int PERIODS = 120;

  /** The amplitude, as a share of the bar. */
  private static final double AMPLITUDE = 0.04;

  /** Sizes the probe for a bar's length in m, a delay in s and a swing of the wall in K. */
  public static Sizing of(Material material, double length, double delay, double swing) {
    double amplitude = AMPLITUDE * length;
    double diffusion = material.diffusivity() / (length * length);
    // To move the front at the speed a ω through a layer L, the wall needs u = a ω L / α.
    double scaledSwing = swing * material.heatCapacity() / material.latentHeat();
    double frequency = Math.min(scaledSwing * length / amplitude, 3) * diffusion;
    return new Sizing(amplitude, delay > 0 ? Math.min(frequency, 3 / delay) : frequency);
  }

  /** Returns the standard probe of a task, from its bar's length in m and its duration in s. */
  public static Sizing ofTask(double length, double duration) {
    return new Sizing(AMPLITUDE * length, 2 * Math.PI * PERIODS / duration);
  }

  /** Returns the probe's period, in s. */
  public double period() {
    return 2 * Math.PI / frequency;
  }

  /** Returns the law {@code predictor} with {@code least-squares}, for a map's curvature. */
  public Scenario predictor(double curvature) {
    return Scenario.empty()
        .with("probe.type", "moving-boundary")
        .with("probe.amplitude", rounded(amplitude))
        .with("probe.frequency", rounded(frequency))
        .with("probe.depth_rate", rounded(frequency / 10))
        .with("estimator.type", "least-squares")
        .with("estimator.rate", rounded(frequency / 10))
        .with("controller.type", "predictor")
        .with("controller.gain", rounded(frequency / 80 / curvature))
        .with("controller.pole", rounded(frequency));
  }

  /** Rounds to the three digits that a setting deserves. */
  public static double rounded(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue()
        : value;
  }
}
