package org.stefan.input.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.stefan.api.StaticMap;

/** A measured map, with two continuous derivatives. Immutable. */
public final class MapTable implements StaticMap {
  private static final int MOST_KNOTS = 2000;

  private final Spline spline;
  private final List<String> notes;
  private final boolean zigzags;
  private final boolean extended;

  /**
   * Reads a table.
   *
   * @param smoothing the width of a local fit in m, or 0 to pass through every point
   * @param extended whether a run may go on beyond the ends
   */
  public MapTable(String text, Request request, double smoothing, boolean extended) {
    this.extended = extended;
    Series series = new Series(text, request);
    Map<Double, double[]> sums = new TreeMap<>();
    for (int i = 0; i < series.values.length; i++) {
      double[] sum = sums.computeIfAbsent(series.arguments[i] + 0.0, position -> new double[2]);
      sum[0] += series.values[i];
      sum[1]++;
    }
    if (sums.size() < 2) {
      throw new IllegalArgumentException("needs at least two different positions");
    }
    List<String> done = new ArrayList<>(series.notes.all());
    if (sums.size() < series.values.length) {
      done.add("values at the same position averaged");
    }
    notes = List.copyOf(done);
    double[] x = sums.keySet().stream().mapToDouble(position -> position).toArray();
    double[] y = sums.values().stream().mapToDouble(sum -> sum[0] / sum[1]).toArray();
    zigzags = smoothing == 0 && zigzags(y);
    spline = smoothing > 0 && x.length > 3 ? smoothed(x, y, smoothing) : new Spline(x, y);
  }

  /** Returns whether a peak and a dip lie within two points of each other. */
  private static boolean zigzags(double[] y) {
    double direction = 0;
    int lastTurn = -3;
    for (int i = 1; i < y.length; i++) {
      double step = Math.signum(y[i] - y[i - 1]);
      if (step * direction < 0) {
        if (i - lastTurn <= 2) {
          return true;
        }
        lastTurn = i;
      }
      direction = step == 0 ? direction : step;
    }
    return false;
  }

  private static Spline smoothed(double[] x, double[] y, double width) {
    double span = x[x.length - 1] - x[0];
    int pieces = (int) Math.max(8, Math.min(MOST_KNOTS, Math.ceil(4 * span / width)));
    double[] knots = new double[pieces + 1];
    Arrays.setAll(knots, i -> i == pieces ? x[x.length - 1] : x[0] + span * i / pieces);
    return new Spline(
        knots, Arrays.stream(knots).map(at -> localParabola(x, y, at, width)).toArray());
  }

  /** Fits a parabola with Gaussian weights, which leaves a peak's height and curvature unbiased. */
  private static double localParabola(double[] x, double[] y, double at, double width) {
    // Where points are sparse, the four around this place must still carry weight.
    int near = Math.max(0, Math.min(x.length - 4, Spline.firstAbove(x, at) - 2));
    double farthest = Math.max(at - x[near], x[near + 3] - at);
    double scale = Math.min(Math.max(width, farthest / 3), 1e3 * (x[x.length - 1] - x[0]));
    double[][] normal = new double[3][3];
    double[] right = new double[3];
    for (int i = Spline.firstAbove(x, at - 6 * scale); i < x.length && x[i] < at + 6 * scale; i++) {
      double d = (x[i] - at) / scale;
      double weight = Math.exp(-d * d / 2);
      double[] powers = {1, d, d * d};
      for (int row = 0; row < 3; row++) {
        right[row] += weight * powers[row] * y[i];
        for (int column = 0; column < 3; column++) {
          normal[row][column] += weight * powers[row] * powers[column];
        }
      }
    }
    return new QRDecomposition(MatrixUtils.createRealMatrix(normal), -1)
        .getSolver()
        .solve(new ArrayRealVector(right, false))
        .getEntry(0);
  }

  /** Returns the rows left out or merged, and the units converted. */
  public List<String> notes() {
    return notes;
  }

  /** Returns whether the curve passes through points that look noisy. */
  public boolean isNoisy() {
    return zigzags;
  }

  /** Returns the first position, in m. */
  public double first() {
    return spline.first();
  }

  /** Returns the last position, in m. */
  public double last() {
    return spline.last();
  }

  /** Returns whether a run ends where the table does. */
  public boolean confines() {
    return !extended;
  }

  @Override
  public double value(double position, double time) {
    return spline.derivative(0, position);
  }

  @Override
  public double slope(double position, double time) {
    return spline.derivative(1, position);
  }

  @Override
  public double curvature(double position, double time) {
    return spline.derivative(2, position);
  }
}
