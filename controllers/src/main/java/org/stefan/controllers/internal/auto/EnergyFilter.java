package org.stefan.controllers.internal.auto;

/** A Kalman filter on E' = gain · v(t - D) - loss, for one guess of the delay D. */
final class EnergyFilter {
  private static final int ENERGY = 0;
  private static final int LOSS = 1;
  private static final int GAIN = 2;

  /** So much of an error in E is put down to the model, even if s is read without noise. */
  private static final double MODEL_ERROR = 0.003;

  private static final double STORED_HEAT_ERROR = 0.3;
  private static final double LEAST_GAIN = 0.4;
  private static final double MOST_GAIN = 10;

  /** The gain's variance grows by this for each bar that the front travels. */
  private static final double GAIN_WANDER = 0.02;

  /** The share of its record that a filter keeps at each reading. */
  private static final double MEMORY = 0.998;

  final double delay;
  private final Kalman filter = new Kalman();
  private double delivered;
  private double arriving;
  private double misfit;

  EnergyFilter(double delay) {
    this.delay = delay;
  }

  void start(double energy, double likelyLoss) {
    filter.mean[ENERGY] = energy;
    filter.mean[GAIN] = 1;
    filter.doubt(MODEL_ERROR, likelyLoss, 0.2);
  }

  /** Moves on by some ticks, given all the heat sent up to a delay ago. */
  void advance(double gap, double nowDelivered, double storedChange, double bandwidth) {
    arriving = (nowDelivered - delivered) / gap;
    delivered = nowDelivered;
    filter.advance(-gap, gap * arriving);
    filter.covariance[ENERGY][ENERGY] += Math.pow(STORED_HEAT_ERROR * storedChange, 2);
    filter.covariance[LOSS][LOSS] += Math.pow(gap * bandwidth * bandwidth * MODEL_ERROR, 2);
    filter.covariance[GAIN][GAIN] += GAIN_WANDER * gap * Math.abs(arriving - loss());
  }

  void observe(double energy, double noiseVariance) {
    double doubt = MODEL_ERROR * MODEL_ERROR + noiseVariance;
    misfit = MEMORY * misfit + Math.pow(energy - energy(), 2) / (filter.variance(1, 0) + doubt);
    filter.observe(1, 0, energy, doubt);
    filter.mean[GAIN] = Math.max(LEAST_GAIN, Math.min(gain(), MOST_GAIN));
  }

  /** Returns the sum of its recent errors' squares, each over its expected variance. */
  double misfit() {
    return misfit;
  }

  /** Returns all the heat that has passed the delay, as it was commanded. */
  double delivered() {
    return delivered;
  }

  /** Returns the true flux at the wall since the last reading. */
  double flux() {
    return gain() * arriving;
  }

  double energy() {
    return filter.mean[ENERGY];
  }

  double loss() {
    return filter.mean[LOSS];
  }

  double lossDeviation() {
    return Math.sqrt(filter.covariance[LOSS][LOSS]);
  }

  double gain() {
    return filter.mean[GAIN];
  }
}
