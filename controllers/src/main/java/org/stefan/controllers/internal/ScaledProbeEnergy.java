package org.stefan.controllers.internal;

import java.util.Arrays;
import org.stefan.api.Phase;

/**
 * P for any share ρ of the full amplitude, as the polynomial through ρ = 0 and ±cos(jπ/(2n - 1))
 * for j below n. Harmonic m grows like ρ^m, so the first 2n are followed and the rest are exact at
 * those shares. A negative amplitude is a shift by half a period.
 */
final class ScaledProbeEnergy {
  private final double[] shares;
  private final ProbeEnergy[] forward;
  private final ProbeEnergy[] reversed;

  /** For each level, 1 / ∏(ρ_j² - ρ_k²) over the other levels k. */
  private final double[] weights;

  ScaledProbeEnergy(Expansions[] tables, double leadAngle) {
    int levels = tables.length;
    shares = new double[levels];
    forward = new ProbeEnergy[levels];
    reversed = new ProbeEnergy[levels];
    weights = new double[levels];
    Arrays.setAll(shares, j -> share(j, levels));
    for (int j = 0; j < levels; j++) {
      forward[j] = new ProbeEnergy(tables[j], leadAngle);
      reversed[j] = new ProbeEnergy(tables[j], leadAngle + Math.PI);
      weights[j] = 1;
      for (int k = 0; k < levels; k++) {
        weights[j] /= k == j ? 1 : shares[j] * shares[j] - shares[k] * shares[k];
      }
    }
  }

  private static double share(int level, int levels) {
    return Math.cos(level * Math.PI / (2 * levels - 1));
  }

  /** Returns the table of each of n levels. */
  static Expansions[] tables(Harmonics full, int levels) {
    Expansions[] tables = new Expansions[levels];
    for (int j = 0; j < levels; j++) {
      double amplitude = share(j, levels) * full.amplitude;
      tables[j] =
          new Expansions(new Harmonics(amplitude, full.frequency, full.diffusivity, full.count));
    }
    return tables;
  }

  /** Returns P. */
  double value(Phase phase, double depth, double share) {
    double sum = 0;
    for (int j = 0; j < shares.length; j++) {
      double basis = weights[j];
      for (int k = 0; k < shares.length; k++) {
        basis *= k == j ? 1 : share * share - shares[k] * shares[k];
      }
      sum +=
          basis
              * pair(
                  forward[j].value(phase, depth),
                  reversed[j].value(phase, depth),
                  share / shares[j]);
    }
    return sum;
  }

  /** Returns ∂P/∂t + d' ∂P/∂d + ρ' ∂P/∂ρ. */
  double totalDerivative(
      Phase phase, double depth, double depthSpeed, double share, double shareSpeed) {
    double sum = 0;
    for (int j = 0; j < shares.length; j++) {
      double basis = weights[j];
      double basisSlope = 0;
      for (int k = 0; k < shares.length; k++) {
        if (k != j) {
          double factor = share * share - shares[k] * shares[k];
          basisSlope = basisSlope * factor + basis * 2 * share;
          basis *= factor;
        }
      }
      double ratio = share / shares[j];
      double plus = forward[j].value(phase, depth);
      double minus = reversed[j].value(phase, depth);
      double pairSlope = ((plus - minus) / 2 + ratio * (plus + minus)) / shares[j];
      double moving =
          pair(
              forward[j].totalDerivative(phase, depth, depthSpeed),
              reversed[j].totalDerivative(phase, depth, depthSpeed),
              ratio);
      sum +=
          basis * moving + shareSpeed * (basisSlope * pair(plus, minus, ratio) + basis * pairSlope);
    }
    return sum;
  }

  /** The parabola through zero with given values at 1 and -1. */
  private static double pair(double plus, double minus, double ratio) {
    return ratio * (plus - minus + ratio * (plus + minus)) / 2;
  }
}
