package org.stefan.spectral.internal;

import java.util.Arrays;

/** The Lagrange polynomials through some points of [0, 1], in barycentric form. */
final class Lagrange {
  private final double[] points;
  private final double[] weights;

  Lagrange(double[] points) {
    this.points = points;
    weights = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      double product = 1;
      for (int j = 0; j < points.length; j++) {
        // The factor keeps the product near 1 however many points there are.
        product *= i == j ? 1 : 4 * (points[i] - points[j]);
      }
      weights[i] = 1 / product;
    }
  }

  void values(double x, double[] result) {
    double sum = 0;
    for (int i = 0; i < points.length; i++) {
      if (x == points[i]) {
        Arrays.fill(result, 0);
        result[i] = 1;
        return;
      }
      result[i] = weights[i] / (x - points[i]);
      sum += result[i];
    }
    for (int i = 0; i < points.length; i++) {
      result[i] /= sum;
    }
  }

  /** Fills in the slopes at an x that is none of the points. */
  void slopes(double x, double[] result) {
    values(x, result);
    double sum = 0;
    for (double point : points) {
      sum += 1 / (x - point);
    }
    for (int i = 0; i < points.length; i++) {
      result[i] *= sum - 1 / (x - points[i]);
    }
  }
}
