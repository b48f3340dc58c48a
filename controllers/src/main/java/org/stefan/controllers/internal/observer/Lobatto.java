package org.stefan.controllers.internal.observer;

/** The Gauss-Lobatto points of [0, 1], with quadrature, differentiation and interpolation. */
final class Lobatto {
  final int degree;
  final double[] points;
  final double[] weights;

  /** The slope at [point] of the polynomial that is 1 at [node] alone. */
  final double[][] slopes;

  /** The Legendre polynomial of this degree at each point: the inverse barycentric weights. */
  private final double[] legendre;

  Lobatto(int degree) {
    this.degree = degree;
    points = new double[degree + 1];
    weights = new double[degree + 1];
    legendre = new double[degree + 1];
    slopes = new double[degree + 1][degree + 1];
    for (int i = 0; i <= degree; i++) {
      place(i);
    }
    for (int i = 0; i <= degree; i++) {
      for (int j = 0; j <= degree; j++) {
        if (j != i) {
          slopes[i][j] = legendre[i] / (legendre[j] * (points[i] - points[j]));
          slopes[i][i] -= slopes[i][j];
        }
      }
    }
  }

  /** Newton's method on x P_n - P_(n-1), from a Chebyshev point. */
  private void place(int i) {
    double x = -Math.cos(Math.PI * i / degree);
    for (int round = 0; round < 10; round++) {
      double lower = 1;
      double value = x;
      for (int n = 2; n <= degree; n++) {
        double next = ((2 * n - 1) * x * value - (n - 1) * lower) / n;
        lower = value;
        value = next;
      }
      legendre[i] = value;
      x -= (x * value - lower) / ((degree + 1) * value);
    }
    points[i] = (x + 1) / 2;
    weights[i] = 1 / (degree * (degree + 1) * legendre[i] * legendre[i]);
  }

  double interpolate(double[] values, double at) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i <= degree; i++) {
      if (Math.abs(at - points[i]) < 1e-15) {
        return values[i];
      }
      double weight = 1 / (legendre[i] * (at - points[i]));
      sum += weight * values[i];
      total += weight;
    }
    return sum / total;
  }
}
