package org.stefan.simulation.internal.history;

import org.stefan.api.StepBasis;

/**
 * Works on polynomials in the fraction of a step, whose coefficients lie anywhere in an array. It
 * spells out degree five, the default integrator's: so short a loop is slow.
 */
final class Powers {
  private static final int QUINTIC = 6;

  final StepBasis basis;
  final int size;

  /** For each power from the first, the weight of each later node's change from node 0. */
  private final double[] weights;

  Powers(StepBasis basis) {
    this.basis = basis;
    size = basis.size();
    int degree = size - 1;
    weights = new double[degree * degree];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = basis.coefficient(1 + i % degree, 1 + i / degree);
    }
  }

  /** Writes the coefficients of the polynomial through values at the nodes. */
  void fit(double[] values, double[] c, int at) {
    double first = values[0];
    c[at] = first;
    if (size == QUINTIC) {
      double one = values[1] - first;
      double two = values[2] - first;
      double three = values[3] - first;
      double four = values[4] - first;
      double five = values[5] - first;
      c[at + 1] = weigh(0, one, two, three, four, five);
      c[at + 2] = weigh(5, one, two, three, four, five);
      c[at + 3] = weigh(10, one, two, three, four, five);
      c[at + 4] = weigh(15, one, two, three, four, five);
      c[at + 5] = weigh(20, one, two, three, four, five);
      return;
    }
    for (int power = 1, i = 0; power < size; power++) {
      double sum = 0;
      for (int node = 1; node < size; node++) {
        sum += weights[i++] * (values[node] - first);
      }
      c[at + power] = sum;
    }
  }

  private double weigh(int i, double a, double b, double c, double d, double e) {
    double[] w = weights;
    return (w[i] * a + w[i + 1] * b) + (w[i + 2] * c + w[i + 3] * d) + w[i + 4] * e;
  }

  double value(double[] c, int at, double x) {
    if (size == QUINTIC) {
      double x2 = x * x;
      return c[at]
          + (x * c[at + 1] + x2 * (c[at + 2] + x * c[at + 3] + x2 * (c[at + 4] + x * c[at + 5])));
    }
    double sum = 0;
    for (int power = size - 1; power >= 0; power--) {
      sum = sum * x + c[at + power];
    }
    return sum;
  }

  /** Returns the integral from 0. */
  double integral(double[] c, int at, double x) {
    if (size == QUINTIC) {
      double x2 = x * x;
      double low = c[at] + x * 0.5 * c[at + 1];
      double middle = c[at + 2] * (1.0 / 3) + x * 0.25 * c[at + 3];
      double high = c[at + 4] * (1.0 / 5) + x * (1.0 / 6) * c[at + 5];
      return x * (low + x2 * (middle + x2 * high));
    }
    double sum = 0;
    for (int power = size - 1; power >= 0; power--) {
      sum = (sum + c[at + power] / (power + 1)) * x;
    }
    return sum;
  }

  double slope(double[] c, int at, double x) {
    if (size == QUINTIC) {
      double x2 = x * x;
      return c[at + 1]
          + x * 2 * c[at + 2]
          + x2 * (3 * c[at + 3] + x * 4 * c[at + 4] + x2 * 5 * c[at + 5]);
    }
    double sum = 0;
    for (int power = size - 1; power >= 1; power--) {
      sum = sum * x + power * c[at + power];
    }
    return sum;
  }
}
