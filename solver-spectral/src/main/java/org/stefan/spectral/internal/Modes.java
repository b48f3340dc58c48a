package org.stefan.spectral.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;
import org.stefan.api.Curve;
import org.stefan.body.internal.Quadrature;

/**
 * The eigenfunctions φ_k(y) of diffusion among the polynomials on [0, 1] that vanish at 1,
 * orthonormal and slowest first. They depend on the count alone, so runs share them; nothing writes
 * to the arrays.
 */
final class Modes {
  private static final Map<Integer, Modes> KNOWN = new ConcurrentHashMap<>();

  final int count;

  /** λ_k = ∫φ_k'². */
  final double[] decay;

  /** φ_k(0). */
  final double[] wall;

  /** φ_k'(0). */
  final double[] wallSlope;

  /** ∫φ_k. */
  final double[] mean;

  /** ∫y φ_i' φ_j at [i][j]. */
  final double[][] advection;

  /** Σ mean_k φ_k(0): the share of the flux that the modes take up. */
  final double meanOfWall;

  /** What each mode of z adds to A z, and then to ∫u dx of z, of λ z and of A z. */
  final double[][] products;

  /** φ_k as a sum of T_{j+1}(2y - 1) - 1, at [k][j]. */
  private final double[][] series;

  private final double[] points;
  private final double[] weights;

  /**
   * Takes a profile's moments against T_j(2y - 1), and last its value at the wall, to its modes.
   */
  private final RealMatrix projection;

  static Modes of(int count) {
    return KNOWN.computeIfAbsent(count, Modes::new);
  }

  private Modes(int count) {
    this.count = count;
    int size = count + 1; // Exact for the product of two modes and y.
    // GaussIntegratorFactory would first spend 0.1 s on constants of high precision.
    GaussIntegrator gauss = new GaussIntegrator(new LegendreRuleFactory().getRule(size));
    points = new double[size];
    weights = new double[size];
    double[][] values = new double[size][count];
    double[][] slopes = new double[size][count];
    for (int g = 0; g < size; g++) {
      points[g] = (gauss.getPoint(g) + 1) / 2;
      weights[g] = gauss.getWeight(g) / 2;
      chebyshev(points[g], values[g], slopes[g]);
    }
    RealMatrix value = MatrixUtils.createRealMatrix(values);
    RealMatrix slope = MatrixUtils.createRealMatrix(slopes);
    RealMatrix vectors = eigenvectors(inner(value, value, 0), inner(slope, slope, 0));
    series = vectors.transpose().getData();
    value = value.multiply(vectors);
    slope = slope.multiply(vectors);
    RealMatrix stiffness = inner(slope, slope, 0);
    decay = new double[count];
    Arrays.setAll(decay, k -> stiffness.getEntry(k, k));
    advection = inner(slope, value, 1).getData();
    mean = value.preMultiply(weights);
    chebyshev(0, values[0], slopes[0]);
    wall = vectors.preMultiply(values[0]);
    wallSlope = vectors.preMultiply(slopes[0]);
    projection = projection(value);
    meanOfWall = dot(mean, wall);
    double[][] rows = Arrays.copyOf(advection, count + 3);
    rows[count] = mean;
    rows[count + 1] = MathArrays.ebeMultiply(mean, decay);
    rows[count + 2] = MatrixUtils.createRealMatrix(advection).preMultiply(mean);
    products = MatrixUtils.createRealMatrix(rows).transpose().getData();
  }

  /** Fills in T_{j+1}(2y - 1) - 1 and its slope. */
  private static void chebyshev(double y, double[] value, double[] slope) {
    double x = 2 * y - 1;
    double previous = 1;
    double current = x;
    double previousSlope = 0;
    double currentSlope = 2;
    for (int j = 0; j < value.length; j++) {
      value[j] = current - 1;
      slope[j] = currentSlope;
      double next = 2 * x * current - previous;
      double nextSlope = 4 * current + 2 * x * currentSlope - previousSlope;
      previous = current;
      current = next;
      previousSlope = currentSlope;
      currentSlope = nextSlope;
    }
  }

  /** Returns ∫y^power f_i g_j for functions given in columns. */
  private RealMatrix inner(RealMatrix f, RealMatrix g, int power) {
    double[][] weighted = g.getData();
    for (int point = 0; point < points.length; point++) {
      double weight = weights[point] * Math.pow(points[point], power);
      for (int j = 0; j < weighted[point].length; j++) {
        weighted[point][j] *= weight;
      }
    }
    return f.transposeMultiply(MatrixUtils.createRealMatrix(weighted));
  }

  /**
   * Solves M v = K v / λ, not K v = λ M v, so that round-off falls on the modes that matter least.
   */
  private static RealMatrix eigenvectors(RealMatrix mass, RealMatrix stiffness) {
    RealMatrix root =
        new LUDecomposition(new CholeskyDecomposition(symmetric(stiffness)).getLT())
            .getSolver()
            .getInverse();
    RealMatrix vectors =
        root.multiply(
            new EigenDecompositionSymmetric(symmetric(root.transposeMultiply(mass).multiply(root)))
                .getV());
    RealMatrix norms = vectors.transposeMultiply(mass).multiply(vectors);
    for (int k = 0; k < norms.getRowDimension(); k++) {
      vectors.setColumnVector(
          k, vectors.getColumnVector(k).mapDivide(Math.sqrt(norms.getEntry(k, k))));
    }
    return vectors;
  }

  private static RealMatrix symmetric(RealMatrix matrix) {
    return matrix.add(matrix.transpose()).scalarMultiply(0.5);
  }

  /**
   * Matches the wall value and the moments against every polynomial of low degree. A least-squares
   * fit would lose heat from a profile that does not vanish at the interface.
   */
  private RealMatrix projection(RealMatrix value) {
    RealMatrix moments = MatrixUtils.createRealMatrix(count, points.length + 1);
    for (int degree = 0; degree < count - 1; degree++) {
      for (int g = 0; g < points.length; g++) {
        moments.setEntry(degree, g, weights[g] * Math.cos(degree * Math.acos(2 * points[g] - 1)));
      }
    }
    moments.setEntry(count - 1, points.length, 1);
    double[][] samples = Arrays.copyOf(value.getData(), points.length + 1);
    samples[points.length] = wall;
    return MatrixUtils.inverse(moments.multiply(MatrixUtils.createRealMatrix(samples)));
  }

  /** Returns ∫u φ_k dx for a profile u(x) on a layer. */
  double[] project(Curve profile, double thickness) {
    // Each panel spans half a wave of the fastest polynomial.
    double[] edges = new double[count + 1];
    Arrays.setAll(edges, k -> thickness * (1 - Math.cos(Math.PI * k / count)) / 2);
    double[] moments = new double[count];
    double[] values = new double[count - 2];
    double[] slopes = new double[count - 2];
    Quadrature.over(
        profile,
        edges,
        (x, amount) -> {
          chebyshev(x / thickness, values, slopes);
          moments[0] += amount;
          for (int j = 0; j < values.length; j++) {
            moments[j + 1] += amount * (values[j] + 1);
          }
        });
    moments[count - 1] = thickness * profile.value(0);
    return projection.operate(moments);
  }

  /** Fills in φ_k(y), using two scratch arrays of the same length. */
  void evaluate(double y, double[] result, double[] values, double[] slopes) {
    chebyshev(y, values, slopes);
    for (int k = 0; k < count; k++) {
      result[k] = dot(series[k], values);
    }
  }

  /** Returns the product of a row with the start of a longer array. */
  static double dot(double[] row, double[] state) {
    double sum = 0;
    for (int k = 0; k < row.length; k++) {
      sum += row[k] * state[k];
    }
    return sum;
  }
}
