package org.stefan.simulation.tasks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;
import org.stefan.api.Material;

/**
 * The standard probe of a rig, and the settings that follow from it. docs/materials.md gives the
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

  /** Sizes the probe for a bar's length in m, a delay in s and a swing of the wall in K. */
  public static Sizing of(Material material, double length, double delay, double swing) {
    double amplitude = 0.04 * length;
    double diffusion = material.diffusivity() / (length * length);
    // To move the front at the speed a ω through a layer L, the wall needs u = a ω L / α.
    double scaledSwing = swing * material.heatCapacity() / material.latentHeat();
    double frequency = Math.min(scaledSwing * length / amplitude, 3) * diffusion;
    return new Sizing(amplitude, delay > 0 ? Math.min(frequency, 3 / delay) : frequency);
  }

  /** Returns the probe's period, in s. */
  public double period() {
    return 2 * Math.PI / frequency;
  }

  /** Returns the keys of {@code predictor} with {@code least-squares}, for a map's curvature. */
  public Map<String, Object> predictor(double curvature) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("probe.type", "moving-boundary");
    keys.put("probe.amplitude", rounded(amplitude));
    keys.put("probe.frequency", rounded(frequency));
    keys.put("probe.depth_rate", rounded(frequency / 10));
    keys.put("estimator.type", "least-squares");
    keys.put("estimator.rate", rounded(frequency / 10));
    keys.put("controller.type", "predictor");
    keys.put("controller.gain", rounded(frequency / 80 / curvature));
    keys.put("controller.pole", rounded(frequency));
    return keys;
  }

  /** Rounds to the three digits that a setting deserves. */
  public static double rounded(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue()
        : value;
  }
}
