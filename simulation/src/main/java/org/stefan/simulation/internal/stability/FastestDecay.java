package org.stefan.simulation.internal.stability;

import java.util.SplittableRandom;
import org.stefan.api.Equations;

/**
 * The spectral radius of the loop's Jacobian, by power iteration on differences of the rates. It
 * asks nothing more of a plant, and keeps its vector, so one round a step follows a moving front.
 */
final class FastestDecay {
  private static final double NUDGE = 1e-8;

  private final Equations equations;
  private final double[] direction;
  private final double[] scale;
  private final double[] nudged;
  private final double[] base;
  private final double[] rate;
  private final double[] noise;

  FastestDecay(Equations equations) {
    this.equations = equations;
    int size = equations.whole().to();
    noise = new SplittableRandom(1).doubles(size, -1, 1).toArray();
    direction = noise.clone();
    scale = new double[size];
    nudged = new double[size];
    base = new double[size];
    rate = new double[size];
  }

  /** Returns the radius in 1/s after more rounds, or NaN if the rates are not finite. */
  double estimate(double time, double[] state, int rounds) {
    equations.errorScales(state, scale);
    equations.whole().rates(time, state, base);
    // The mean over the later rounds, since a complex pair makes each one's growth swing.
    double logarithms = 0;
    for (int round = 0; round < rounds; round++) {
      double growth = iterate(time, state);
      logarithms += round >= rounds / 2 ? Math.log(growth) : 0;
    }
    return Math.exp(logarithms / (rounds - rounds / 2));
  }

  private double iterate(double time, double[] state) {
    double before = 0;
    for (int i = 0; i < state.length; i++) {
      // The noise keeps a trace of every mode, for when another becomes the fastest.
      double share = Double.isFinite(scale[i]) ? direction[i] + 1e-6 * noise[i] : 0;
      nudged[i] = share == 0 ? state[i] : state[i] + NUDGE * share * scale[i];
      before += share * share;
    }
    equations.whole().rates(time, nudged, rate);
    double after = 0;
    for (int i = 0; i < state.length; i++) {
      direction[i] = (rate[i] - base[i]) / (NUDGE * scale[i]);
      after += direction[i] * direction[i];
    }
    double length = Math.sqrt(after);
    boolean usable = length > 0 && Double.isFinite(length);
    for (int i = 0; i < state.length; i++) {
      direction[i] = usable ? direction[i] / length : noise[i];
    }
    return length / Math.sqrt(before);
  }
}
