package org.stefan.controllers.internal.auto;

/** The noise in y and the map's curvature near the peak, pooled over the sweeps. */
final class LocalMap {
  private static final double NOISE_WEIGHT = 0.25;

  /** The share by which the curvature may change from one sweep to the next. */
  private static final double WANDER = 0.03;

  private double variance;
  private double correlation;
  private double bend;
  private double bendVariance;

  void restart() {
    variance = 0;
    correlation = 0;
    bend = 0;
    forgetCurvature();
  }

  void forgetCurvature() {
    bendVariance = Double.POSITIVE_INFINITY;
  }

  void add(CycleFit fit) {
    // Without noise the residual is the fit's own error, which falls by decades with the swing.
    boolean fresh = fit.variance() < variance / 10 || fit.variance() > 10 * variance;
    variance += (fresh ? 1 : NOISE_WEIGHT) * (fit.variance() - variance);
    correlation += NOISE_WEIGHT * (fit.correlation() - correlation);
    double reading = -fit.coefficient(CycleFit.SQUARE);
    double doubt = variance(fit, CycleFit.SQUARE) + Math.pow(0.1 * reading, 2);
    bendVariance += Math.pow(WANDER * bend, 2);
    if (Math.pow(reading - bend, 2) > 12 * (bendVariance + doubt)
        || Double.isInfinite(bendVariance)) {
      bend = reading;
      bendVariance = doubt;
    } else {
      double gain = bendVariance / (bendVariance + doubt);
      bend += gain * (reading - bend);
      bendVariance *= 1 - gain;
    }
  }

  /** Returns the variance of a fit's coefficient. Each reading serves two fits, and counts half. */
  double variance(CycleFit fit, int term) {
    return 2 * variance * persistence() * fit.spread(term);
  }

  /** Returns how many readings are worth one independent reading. */
  double persistence() {
    double ratio = Math.max(0, Math.min(correlation, 0.9));
    return (1 + ratio) / (1 - ratio);
  }

  /** Returns the deviation of a reading of y. */
  double noise() {
    return Math.sqrt(variance);
  }

  /** Returns H/2 in y = -H/2 x². */
  double bend() {
    return bend;
  }

  /** Returns the variance of the bend over its square. */
  double relativeDoubt() {
    return bendVariance / (bend * bend);
  }

  /** Returns whether the map surely bends down here. */
  boolean peaked() {
    return bend > 0 && relativeDoubt() < 0.2;
  }
}
