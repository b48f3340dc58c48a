package org.stefan.simulation.internal.loop;

import java.util.Arrays;

/**
 * Differences of the feedback's rates, and if wanted of the flux that it would apply without a
 * delay, which then is one more row.
 */
final class FeedbackJacobian {
  static final double NUDGE = 1e-7;

  /** With more states than this, it takes too much memory to keep one for each step of a period. */
  private static final int MOST_TO_TWIN = 32;

  /** Derivatives by the feedback's own states, at [row][column]. */
  final double[][] matrix;

  private final Loop loop;
  private final boolean withFlux;
  private final int from;
  private final int count;
  private final DelayedInputs inputs = new DelayedInputs();
  private final double[] point;
  private final double[] nudged;
  private final double[] scale;
  private final double[] rate;
  private final double[] base;
  private final double[] column;
  private boolean inFlightFrozen;
  private boolean samePlant;
  private double drift;
  private double sentBefore;

  FeedbackJacobian(Loop loop, boolean withFlux) {
    this.loop = loop;
    this.withFlux = withFlux;
    from = loop.side.size;
    count = loop.size - from;
    int rows = withFlux ? count + 1 : count;
    matrix = new double[rows][count];
    point = new double[loop.size];
    nudged = new double[loop.size];
    scale = new double[loop.size];
    rate = new double[loop.size];
    base = new double[rows];
    column = new double[rows];
  }

  boolean isLarge() {
    return count > MOST_TO_TWIN;
  }

  void update(double time, double[] state, double step) {
    DelayedInputs now = loop.line.at(time);
    inputs.copy(now);
    sentBefore = now.sentBefore;
    // Over a step much longer than the horizon, both ends of the integral move together.
    inFlightFrozen = step > 1.5 * loop.line.horizon;
    System.arraycopy(state, 0, point, 0, point.length);
    System.arraycopy(state, 0, nudged, 0, point.length);
    if (withFlux) {
      loop.side.errorScales(state, scale);
    }
    loop.feedback.errorScales(state, scale);
    samePlant = true;
    drift = 0;
    evaluate(base);
    for (int j = 0; j < count; j++) {
      double size =
          Double.isFinite(scale[from + j])
              ? scale[from + j]
              : Math.max(1, Math.abs(point[from + j]));
      nudged[from + j] += NUDGE * size;
      difference(1 / (nudged[from + j] - point[from + j]), column);
      nudged[from + j] = point[from + j];
      for (int i = 0; i < column.length; i++) {
        if (i < count && Double.isFinite(scale[from + i])) {
          drift += Math.abs(column[i] - matrix[i][j]) * size / scale[from + i];
        } else if (i < count && Math.abs(column[i] - matrix[i][j]) > 1e-5 * Math.abs(column[i])) {
          drift = Double.POSITIVE_INFINITY;
        }
        matrix[i][j] = column[i];
      }
    }
    samePlant = false;
  }

  /** Returns how much the last update changed the matrix, in 1/s, on the scales of the states. */
  double drift() {
    return drift;
  }

  /** Returns the flux without a delay, at the latest point. */
  double flux() {
    return base[count];
  }

  /** Fills in the derivative of each row along a change of the plant's states. */
  void along(double[] change, double[] result) {
    double squares = 0;
    for (int i = 0; i < loop.side.delivered; i++) {
      double relative = change[i] / scale[i];
      squares += relative * relative;
    }
    if (!(squares > 0)) {
      Arrays.fill(result, 0);
      return;
    }
    double distance = NUDGE / Math.sqrt(squares);
    for (int i = 0; i < loop.side.delivered; i++) {
      nudged[i] = point[i] + distance * change[i];
    }
    difference(1 / distance, result);
  }

  private void difference(double perDistance, double[] result) {
    evaluate(result);
    for (int i = 0; i < result.length; i++) {
      result[i] = (result[i] - base[i]) * perDistance;
    }
  }

  private void evaluate(double[] rows) {
    int sent = loop.bus.layout.sent;
    inputs.sentBefore = inFlightFrozen ? sentBefore + (nudged[sent] - point[sent]) : sentBefore;
    loop.feedback.evaluate(inputs, nudged, rate, samePlant);
    System.arraycopy(rate, from, rows, 0, count);
    if (withFlux) {
      rows[count] = loop.side.undelayedFlux(loop.bus);
    }
  }
}
