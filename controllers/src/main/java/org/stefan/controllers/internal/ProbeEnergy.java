package org.stefan.controllers.internal;

import org.stefan.api.Phase;

/**
 * P(d, t + lead) as a Taylor polynomial about the nearest of some {@link Expansions}. P obeys the
 * heat equation ∂P/∂t = α ∂²P/∂d², so its derivatives by d give those by t, and the flux too.
 */
final class ProbeEnergy {
  private final Expansions expansions;
  private final double leadSine;
  private final double leadCosine;
  private final double perSpacing;
  private final double diffusivity;

  /** α/ω: α times the time in which the phase turns by 1. */
  private final double areaPerAngle;

  ProbeEnergy(Expansions expansions, double leadAngle) {
    this.expansions = expansions;
    leadSine = Math.sin(leadAngle);
    leadCosine = Math.cos(leadAngle);
    perSpacing = 1 / expansions.spacing;
    diffusivity = expansions.harmonics.diffusivity;
    areaPerAngle = diffusivity / expansions.harmonics.frequency;
  }

  /** Returns P. */
  double value(Phase phase, double depth) {
    return evaluate(phase, depth, false, 0);
  }

  /** Returns ∂P/∂t + d' ∂P/∂d. */
  double totalDerivative(Phase phase, double depth, double depthSpeed) {
    return evaluate(phase, depth, true, depthSpeed);
  }

  private double evaluate(Phase phase, double depth, boolean derivative, double depthSpeed) {
    double sine = phase.sine() * leadCosine + phase.cosine() * leadSine;
    double cosine = phase.cosine() * leadCosine - phase.sine() * leadSine;
    double nearSine = Expansions.round(sine);
    double nearCosine = Expansions.round(cosine);
    int anchor = (int) (depth * perSpacing + 0.5);
    int at = expansions.find(nearSine, nearCosine, anchor);
    double x = depth - anchor * expansions.spacing;
    double later = areaPerAngle * (sine * nearCosine - cosine * nearSine);
    return derivative
        ? diffusivity * taylor(at + 2, x, later) + depthSpeed * taylor(at + 1, x, later)
        : taylor(at, x, later);
  }

  /** Moves a derivative by x in depth, and by so little in α t that its square is round-off. */
  private double taylor(int from, double x, double later) {
    double[] d = expansions.kept;
    double x2 = x * x;
    double low = d[from] + x * d[from + 1];
    double middle = d[from + 2] * (0.5 * x2 + later) + d[from + 3] * (x * (x2 * (1.0 / 6) + later));
    double high =
        d[from + 4] * (x2 * (1.0 / 24) + 0.5 * later) + d[from + 5] * (x * x2 * (1.0 / 120));
    return low + middle + x2 * high;
  }
}
