package org.stefan.controllers.internal;

/**
 * A Kalman filter for a map's value and first three derivatives, which runs along the bar and not
 * in time. It takes the third derivative for a random walk, and so forgets by distance travelled.
 * Variances are in units of a reading's unknown variance, which the prediction errors reveal: the
 * unit of y never enters. Hipparchus's filter would allocate on every reading.
 */
final class TrendFilter {
  /** The prior variance of the value: next to no knowledge. */
  private static final double VAGUE = 1e6;

  private final double reach;

  /** The derivatives at the anchor, by distance in units of the reach. */
  private double m0;

  private double m1;
  private double m2;
  private double m3;

  /** Their covariance. Dozens of filters run at each reading, so the loops are spelt out. */
  private double c00;

  private double c01;
  private double c02;
  private double c03;
  private double c11;
  private double c12;
  private double c13;
  private double c22;
  private double c23;
  private double c33;

  private double count;
  private double squares;
  private double logSpreads;
  private int smallErrorsInARow;

  /**
   * Starts from a flat map at zero.
   *
   * @param reach the distance over which the walk grows to the size of the noise
   * @param prior the variance of each derivative at the start
   */
  TrendFilter(double reach, double prior) {
    this.reach = reach;
    c00 = VAGUE;
    c11 = prior;
    c22 = prior;
    c33 = prior;
  }

  /** Moves the anchor forward, and keeps a share of the evidence for this filter. */
  void advance(double distance, double kept) {
    count *= kept;
    squares *= kept;
    logSpreads *= kept;
    double h = distance / reach;
    double h2 = h * h / 2;
    double h3 = h2 * h * (1.0 / 3);
    // Taylor's formula F moves the mean. The covariance becomes F C Fᵀ, by way of f = F C.
    m0 += h * m1 + h2 * m2 + h3 * m3;
    m1 += h * m2 + h2 * m3;
    m2 += h * m3;
    double f00 = c00 + h * c01 + h2 * c02 + h3 * c03;
    double f01 = c01 + h * c11 + h2 * c12 + h3 * c13;
    double f02 = c02 + h * c12 + h2 * c22 + h3 * c23;
    double f03 = c03 + h * c13 + h2 * c23 + h3 * c33;
    double f11 = c11 + h * c12 + h2 * c13;
    double f12 = c12 + h * c22 + h2 * c23;
    double f13 = c13 + h * c23 + h2 * c33;
    double f22 = c22 + h * c23;
    double f23 = c23 + h * c33;
    // The last term of each is what the walk adds.
    c00 = f00 + h * f01 + h2 * f02 + h3 * f03 + h * h3 * h3 * (1.0 / 7);
    c01 = f01 + h * f02 + h2 * f03 + h * h3 * h2 * (1.0 / 6);
    c02 = f02 + h * f03 + h * h3 * h * (1.0 / 5);
    c03 = f03 + h * h3 / 4;
    c11 = f11 + h * f12 + h2 * f13 + h * h2 * h2 * (1.0 / 5);
    c12 = f12 + h * f13 + h * h2 * h / 4;
    c13 = f13 + h * h2 * (1.0 / 3);
    c22 = f22 + h * f23 + h * h * h * (1.0 / 3);
    c23 = f23 + h * h / 2;
    c33 += h;
  }

  /**
   * Takes in the mean of some readings, at an offset from the anchor, and a variance to add to
   * each.
   */
  void observe(double offset, double value, int readings, double floor) {
    double h = offset / reach;
    double h2 = h * h / 2;
    double h3 = h2 * h * (1.0 / 3);
    // Each derivative's covariance with the value there.
    double g0 = c00 + h * c01 + h2 * c02 + h3 * c03;
    double g1 = c01 + h * c11 + h2 * c12 + h3 * c13;
    double g2 = c02 + h * c12 + h2 * c22 + h3 * c23;
    double g3 = c03 + h * c13 + h2 * c23 + h3 * c33;
    double spread = 1.0 / readings + Math.max(0, g0 + h * g1 + h2 * g2 + h3 * g3);
    double error = value - (m0 + h * m1 + h2 * m2 + h3 * m3);
    double share = 1 / spread;
    m0 += share * g0 * error;
    m1 += share * g1 * error;
    m2 += share * g2 * error;
    m3 += share * g3 * error;
    c00 -= share * g0 * g0;
    c01 -= share * g0 * g1;
    c02 -= share * g0 * g2;
    c03 -= share * g0 * g3;
    c11 -= share * g1 * g1;
    c12 -= share * g1 * g2;
    c13 -= share * g1 * g3;
    c22 -= share * g2 * g2;
    c23 -= share * g2 * g3;
    c33 -= share * g3 * g3;
    count++;
    double square = share * error * error + floor;
    squares += square;
    logSpreads += Math.log(spread);
    smallErrorsInARow = square < 0.01 * squares / count ? smallErrorsInARow + 1 : 0;
  }

  /** Returns whether the errors have fallen further than noise would: they were the model's own. */
  boolean errorsHaveShrunk() {
    return smallErrorsInARow >= 4;
  }

  /** Returns the log likelihood of the recent readings, at the noise level that fits them best. */
  double score() {
    return -(count * Math.log(squares / count + Double.MIN_NORMAL) + logSpreads) / 2;
  }

  /** Returns the value at the anchor, less a number of standard deviations of one reading. */
  double valueLess(double deviations) {
    return m0 - deviations * Math.sqrt(squares / count);
  }

  /**
   * Returns the slope at a distance ahead. A fall that eases is not believed: on a flat top the
   * cubic would never turn down.
   */
  double slope(double ahead) {
    double h = ahead / reach;
    return (m1 + h * (m2 + h / 2 * Math.min(0, m3))) / reach;
  }

  /** Returns the standard deviation of the slope at a distance ahead. */
  double slopeDeviation(double ahead) {
    double h = ahead / reach;
    double h2 = h * h / 2;
    double variance = c11 + h * (2 * c12 + h * c22) + h2 * (2 * c13 + 2 * h * c23 + h2 * c33);
    return Math.sqrt(Math.max(0, variance) * squares / count) / reach;
  }
}
