package org.stefan.controllers.internal.auto;

/**
 * Where the peak is and where it goes. Kalman filters for its position, its velocity and the map's
 * skew each assume a drift of another strength, and count by how well they have predicted.
 */
final class PeakTrack {
  private static final int POSITION = 0;
  private static final int VELOCITY = 1;
  private static final int SKEW = 2;

  /** How far each filter expects the peak to stray in {@link #SPAN} ticks. */
  private static final double[] STRAYS = {0.0003, 0.02, 0.08, 0.3, 1.2, 5};

  private static final double[] PRIORS = {0.7, 0.1, 0.1, 0.06, 0.03, 0.01};
  private static final double SPAN = 1000;

  /** The deviation of κ in y = -H/2 (x² - κ x³) before anything is known. */
  private static final double USUAL_SKEW = 1.2;

  /** The chance at each reading that the drift has changed its strength. */
  private static final double CHANGE = 0.002;

  /** A reading this many deviations away means that the peak has jumped. */
  private static final double JUMP = 5;

  private final Kalman[] filters = new Kalman[STRAYS.length];
  private final double[] weights = new double[STRAYS.length];
  private double time;

  PeakTrack() {
    for (int i = 0; i < filters.length; i++) {
      filters[i] = new Kalman();
    }
  }

  void restart(double now, double position, double deviation) {
    time = now;
    for (int i = 0; i < filters.length; i++) {
      filters[i].mean[POSITION] = position;
      filters[i].mean[VELOCITY] = 0;
      filters[i].mean[SKEW] = 0;
      filters[i].doubt(deviation, Math.min(2 * STRAYS[i], 0.5) / SPAN, USUAL_SKEW);
      weights[i] = PRIORS[i];
    }
  }

  /** Takes in a reading of the position plus a multiple of the skew. */
  void observe(double now, double reading, double ofSkew, double variance) {
    double gap = Math.max(0, now - time);
    time += gap;
    double total = 0;
    for (int i = 0; i < filters.length; i++) {
      Kalman filter = filters[i];
      double wander = wander(i) * gap;
      filter.advance(gap, 0);
      filter.covariance[POSITION][POSITION] += wander * gap * gap / 3;
      filter.covariance[POSITION][VELOCITY] += wander * gap / 2;
      filter.covariance[VELOCITY][POSITION] += wander * gap / 2;
      filter.covariance[VELOCITY][VELOCITY] += wander;
      double miss = Math.pow(reading - filter.mean[POSITION] - ofSkew * filter.mean[SKEW], 2);
      double expected = filter.variance(1, ofSkew) + variance;
      // Student's t of eight degrees, since the variance is itself an estimate.
      weights[i] =
          (weights[i] + CHANGE * PRIORS[i])
              * Math.pow(1 + miss / expected / 8, -4.5)
              / Math.sqrt(expected);
      total += weights[i];
      filter.covariance[POSITION][POSITION] += miss > JUMP * JUMP * expected ? miss : 0;
      filter.observe(1, ofSkew, reading, variance);
    }
    for (int i = 0; i < filters.length; i++) {
      weights[i] /= total;
    }
  }

  void observeSkew(double reading, double variance) {
    for (Kalman filter : filters) {
      filter.covariance[SKEW][SKEW] += 1e-3;
      filter.observe(0, 1, reading, variance);
    }
  }

  private static double wander(int filter) {
    return 3 * STRAYS[filter] * STRAYS[filter] / (SPAN * SPAN * SPAN);
  }

  double position(double at) {
    return mean(POSITION) + (at - time) * velocity();
  }

  double velocity() {
    return mean(VELOCITY);
  }

  /** Returns the variance of the position at a time, if nothing more is read. */
  double variance(double at) {
    double gap = Math.max(0, at - time);
    double position = position(at);
    double sum = 0;
    for (int i = 0; i < filters.length; i++) {
      double[] mean = filters[i].mean;
      double[][] covariance = filters[i].covariance;
      sum +=
          weights[i]
              * (covariance[POSITION][POSITION]
                  + 2 * gap * covariance[POSITION][VELOCITY]
                  + gap * gap * (covariance[VELOCITY][VELOCITY] + wander(i) * gap / 3)
                  + Math.pow(mean[POSITION] + gap * mean[VELOCITY] - position, 2));
    }
    return sum;
  }

  private double mean(int state) {
    double sum = 0;
    for (int i = 0; i < filters.length; i++) {
      sum += weights[i] * filters[i].mean[state];
    }
    return sum;
  }
}
