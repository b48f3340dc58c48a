package org.stefan.simulation.tasks;

import java.util.List;
import java.util.Random;
import org.stefan.api.Material;
import org.stefan.simulation.MaterialPreset;
import org.stefan.simulation.internal.random.SplitMix;
import org.stefan.simulation.tasks.internal.Sizing;

/**
 * What chance decided for one task. Positions are shares of the bar, and times of the run. A change
 * to any number here needs a new {@link Tasks#VERSION}.
 */
final class Draw {
  private static final List<MaterialPreset> MATERIALS =
      List.of(
          preset("zinc"),
          preset("gallium"),
          preset("aluminium"),
          preset("paraffin"),
          preset("water"),
          preset("ice"));

  private static final double LOWEST_PEAK = 0.4;
  private static final double HIGHEST_PEAK = 0.85;

  final MaterialPreset preset;
  final Shape shape;

  /** The task's own units: a real bar, and a map of any height. */
  final Scale scale;

  /** L²/α. */
  final double diffusionTime;

  final double delay;
  final double peak;
  final double width;
  final double start;

  /** What is added to the map, as a share of its range. */
  final double offset;

  /** The deviation of y, as a share of the map's range. */
  final double noise;

  final int noiseSeed;

  /** How far the peak moves, and whether it comes back. */
  final double drift;

  final boolean returns;

  /** The speed at which the loss alone would move the front back, in bars a run. */
  final double loss;

  /** What the law is told over what is true: of k, c_p, ΔH and the delay. */
  final double[] told = {1, 1, 1, 1};

  private final Random random;

  Draw(Tier tier, int number, long seed) {
    random = new Random(SplitMix.hash(SplitMix.hash(seed) + 1_000_003L * number + tier.ordinal()));
    // Shapes and materials take turns, so that a small set holds each about as often.
    shape = Shape.values()[number % Shape.values().length];
    preset = MATERIALS.get((number + number / 12 + tier.ordinal()) % MATERIALS.size());
    Material material = preset.material();
    double length = Sizing.rounded(0.005 * StrictMath.pow(20, random.nextDouble()));
    double diffusion = length * length / material.diffusivity();
    double seconds = Math.max(0, between(-0.2, 1)) * diffusion;
    Sizing probe = Sizing.of(material, length, seconds, Sizing.SWING);
    double duration = Sizing.rounded(Sizing.PERIODS * probe.period());
    diffusionTime = diffusion / duration;
    delay = seconds / duration;
    peak = between(LOWEST_PEAK, HIGHEST_PEAK);
    width = between(0.15, 0.5) * (shape == Shape.SKEWED && random.nextBoolean() ? -1 : 1);
    double height = StrictMath.pow(10, between(-1, 2));
    double curvature = Sizing.rounded(-2 * height / (width * length * width * length));
    scale = new Scale(length, duration, curvature, material);
    offset = between(0, 2);
    start = tier == Tier.IDEAL ? peak + step(between(0.1, 0.2), 0, 0.9) : between(0.1, 0.3);
    noiseSeed = random.nextInt(1_000_000);
    noise =
        switch (tier) {
          case NOISE -> between(0.01, 0.05);
          case WRONG_MODEL -> between(0, 0.05);
          case DRIFTING_PEAK -> between(0, 0.01);
          default -> 0;
        };
    drift = tier == Tier.DRIFTING_PEAK ? step(between(0.1, 0.25), LOWEST_PEAK, HIGHEST_PEAK) : 0;
    returns = random.nextBoolean();
    double probeSpeed = probe.amplitude() * probe.frequency() * duration / length;
    loss =
        switch (tier) {
          case HEAT_LOSS -> between(0.1, 0.5) * probeSpeed;
          case HEATER_ONLY -> between(0.2, 0.6) * probeSpeed;
          default -> 0;
        };
    for (int i = 0; tier == Tier.WRONG_MODEL && i < told.length; i++) {
      told[i] = between(0.8, 1.2);
    }
  }

  private static MaterialPreset preset(String name) {
    return MaterialPreset.all().stream()
        .filter(preset -> preset.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private double between(double low, double high) {
    return Math.rint(1e4 * (low + (high - low) * random.nextDouble())) / 1e4;
  }

  /** Returns a step from the peak, to a side that has room for it. */
  private double step(double size, double lowest, double highest) {
    boolean up = random.nextBoolean();
    if (peak + size <= highest && (up || peak - size < lowest)) {
      return size;
    }
    return -Math.min(size, peak - lowest);
  }

  /** Returns where the peak is. */
  double peakAt(double time) {
    return peak + drift * (returns ? Math.sin(Math.PI * time) : time);
  }
}
