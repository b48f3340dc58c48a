package org.stefan.controllers.internal.observer;

import java.util.Arrays;
import java.util.List;
import org.stefan.api.Setup;

/**
 * The extended Kalman filter's work at each sample. Its constants are in the body's own units, with
 * L for length and L²/α for time, so they suit any material.
 */
final class Filter {
  /** A usual u: about 10 K in most materials, and what a usual loss takes across the bar. */
  private static final double TYPICAL = 0.05;

  /** The standard deviation of the guess of s. */
  private static final double GUESS_ERROR = 0.2;

  /** That of a sink along the near phase. */
  private static final double SINK_ERROR = 0.01;

  /** How far s wanders unexplained in unit time. */
  private static final double FRONT_DRIFT = 1e-4;

  /** The same for each constant but the loss, as a share of its first deviation. */
  private static final double CONSTANT_DRIFT = 0.005;

  /** A reading this many deviations below the melting point shows that there is no front. */
  private static final double SOLID = 10;

  /** The deviation of s when a front has just been born. */
  private static final double NEWBORN_ERROR = 0.01;

  /** No reading moves the state by more standard deviations than this. */
  private static final double GATE = 3;

  /**
   * A reading is weighed against this multiple of the state's own doubt. It can then remove only a
   * sixth of that, and the filter does not become sure of a linearisation about a wrong guess.
   */
  private static final double CAUTION = 6;

  private static final double NUDGE = 1e-6;

  private final BodyModel model;
  private final Covariance covariance;
  private final double[] depths;
  private final double period;
  private final double length;

  /** α/L. */
  private final double speed;

  private final Fit fit;

  /** How far the loss wanders in unit time, in m/s. */
  private final double lossDrift;

  /** The first standard deviation of each constant but the loss, by its state's index. */
  private final double[] constantErrors;

  private final int size;
  private final double[] previous;

  /** The mean rate of each state since the last sample. */
  private final double[] trend;

  private final double[] point;
  private final double[] base;
  private final double[] column;
  private final double[][] jacobian;
  private boolean started;
  private boolean unborn;

  Filter(Setup setup, BodyModel model, List<Double> depths, double period) {
    this.model = model;
    this.depths = depths.stream().mapToDouble(Double::doubleValue).toArray();
    this.period = period;
    length = setup.length();
    speed = setup.medium().diffusivity() / length;
    fit = new Fit(setup, period, depths.size());
    lossDrift = setup.medium().speed(setup.get(KalmanKeys.LOSS_DRIFT));
    size = model.size;
    constantErrors = new double[size];
    Arrays.fill(
        constantErrors, model.nearConductivity, size, setup.get(KalmanKeys.CONDUCTIVITY_ERROR));
    constantErrors[model.capacity] = setup.get(KalmanKeys.HEAT_CAPACITY_ERROR);
    constantErrors[model.sink] = SINK_ERROR * model.scale(model.sink);
    constantErrors[model.lateness] = setup.get(KalmanKeys.DELAY_ERROR) * setup.delay();
    trend = new double[size];
    covariance = new Covariance(size);
    previous = new double[size];
    point = new double[size];
    base = new double[size];
    column = new double[size];
    jacobian = new double[size][size];
  }

  /** Returns the standard deviation of s, widened while the readings do not fit the model. */
  double interfaceDeviation() {
    double variance = started ? covariance.variance(model.front) : square(GUESS_ERROR * length);
    return Math.sqrt(variance * fit.widening());
  }

  /** Takes the readings as u, and the mean and the rise of v since the last sample. */
  void correct(double time, double meanFlux, double rise, double[] readings, double[] state) {
    if (started) {
      // Radau's two points, since the fast modes remember only the end of the period.
      propagate(time, 1.0 / 3, 0.75, meanFlux - rise / 6, state);
      propagate(time, 1, 0.25, meanFlux + rise / 2, state);
      drift();
      for (int i = 0; i <= model.front; i++) {
        trend[i] = (state[i] - previous[i]) / period;
      }
    } else if (isSolidAtTheWall(readings)) {
      unborn = true;
      model.removeNearPhase(state);
      return;
    } else {
      start(readings, state);
    }
    for (int i = 0; i < depths.length; i++) {
      update(time, depths[i], readings[i], state);
    }
    System.arraycopy(state, 0, previous, 0, size);
  }

  /** The model has a front, so the filter waits until the body has one too. */
  private boolean isSolidAtTheWall(double[] readings) {
    double threshold = (unborn ? 1 : -SOLID) * fit.leastDeviation();
    for (int i = 0; i < depths.length; i++) {
      if (depths[i] == 0 && model.far != null && readings[i] < threshold) {
        return true;
      }
    }
    return false;
  }

  private void start(double[] readings, double[] state) {
    started = true;
    double hottest = Math.abs(state[0]);
    for (double reading : readings) {
      hottest = Math.max(hottest, reading);
    }
    // The level is left to the first readings, and the shape may be off by as much as they show.
    model.warm(hottest + TYPICAL, column);
    covariance.add(column, square(GATE));
    Arrays.fill(column, 0);
    for (int i = 0; i < model.near.to; i++) {
      double x = model.near.grid.points[i];
      column[i] = hottest * x * (1 - x);
    }
    covariance.add(column, 1);
    if (model.far != null) {
      Arrays.fill(column, 0);
      model.far.addLinear(TYPICAL + Math.abs(state[model.far.from]), column);
      covariance.add(column, 1);
    }
    covariance.add(model.front, square((unborn ? NEWBORN_ERROR : GUESS_ERROR) * length));
    covariance.add(model.loss, square(TYPICAL * speed));
    for (int i = 0; i < size; i++) {
      covariance.add(i, square(constantErrors[i]));
    }
  }

  /** Moves Σ over a share of the period, with the model linearised at a fraction of it. */
  private void propagate(double end, double fraction, double share, double flux, double[] state) {
    double time = end - (1 - fraction) * period;
    for (int i = 0; i < size; i++) {
      point[i] = previous[i] + fraction * (state[i] - previous[i]);
    }
    point[model.front] = model.inside(point[model.front]);
    model.rates(time, point, flux, base);
    Arrays.fill(column, 0);
    for (int j = 0; j < size; j++) {
      double kept = point[j];
      double step = nudge(j, point);
      point[j] += step;
      model.rates(time, point, flux, column);
      point[j] = kept;
      for (int i = 0; i < size; i++) {
        jacobian[i][j] = (column[i] - base[i]) / step;
      }
    }
    covariance.propagate(jacobian, share * period);
  }

  private void drift() {
    double age = period * speed / length;
    double doubt = fit.doubt();
    covariance.add(model.front, doubt * age * square(FRONT_DRIFT * length));
    covariance.add(model.loss, doubt * age * square(lossDrift));
    for (int i = 0; i < size; i++) {
      // A constant never becomes less sure than it was at first.
      double room = Math.max(0, square(constantErrors[i]) - covariance.variance(i));
      covariance.add(i, Math.min(room, age * square(CONSTANT_DRIFT * constantErrors[i])));
    }
  }

  /** Returns a small change of a state, which keeps the front inside the bar. */
  private double nudge(int index, double[] state) {
    boolean back = index == model.front && state[index] > length / 2;
    return (back ? -NUDGE : NUDGE) * model.scale(index);
  }

  private void update(double time, double depth, double reading, double[] state) {
    confine(state);
    model.load(time, state);
    double expected = model.valueAt(depth);
    Arrays.fill(column, 0);
    for (int j = 0; j <= model.front; j++) {
      double kept = state[j];
      double step = nudge(j, state);
      state[j] += step;
      model.load(time, state);
      column[j] = (model.valueAt(depth) - expected) / step;
      state[j] = kept;
      column[model.lateness] -= column[j] * trend[j];
    }
    expected += state[model.lateness] * column[model.lateness];
    double unsure = covariance.project(column);
    double innovation = reading - expected;
    double variance = CAUTION * unsure + fit.weigh(reading, innovation, unsure);
    covariance.update(innovation, Math.max(variance, square(innovation / GATE)), state);
    confine(state);
  }

  private void confine(double[] state) {
    state[model.front] = model.inside(state[model.front]);
    for (int i = model.sink; i < size; i++) {
      double most = 2 * GATE * constantErrors[i];
      state[i] = Math.max(-most, Math.min(most, state[i]));
    }
  }

  private static double square(double value) {
    return value * value;
  }
}
