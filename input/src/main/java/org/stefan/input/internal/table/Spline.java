package org.stefan.input.internal.table;

import java.util.Arrays;

/**
 * The not-a-knot cubic spline, continued by straight lines. Unlike the natural spline it is exact
 * for cubics, so a map keeps its curvature up to the ends. Immutable, and allocates nothing.
 */
final class Spline {
  private final double[] x;
  private final double[] y;

  /** The second derivative at each knot. */
  private final double[] bend;

  /** Takes at least two increasing knots. */
  Spline(double[] x, double[] y) {
    this.x = x;
    this.y = y;
    bend = new double[x.length];
    if (x.length == 3) {
      Arrays.fill(bend, 2 * (chord(1) - chord(0)) / (x[2] - x[0]));
    } else if (x.length > 3) {
      solve();
    }
  }

  private double width(int piece) {
    return x[piece + 1] - x[piece];
  }

  private double chord(int piece) {
    return (y[piece + 1] - y[piece]) / width(piece);
  }

  private void solve() {
    int last = x.length - 1;
    double[] upper = new double[last];
    for (int i = 1; i < last; i++) {
      double left = width(i - 1);
      double right = width(i);
      double below = left;
      double diagonal = 2 * (left + right);
      double above = right;
      // The third derivative is continuous at the second knot, which eliminates the first.
      if (i == 1) {
        diagonal += left * (1 + left / right);
        above -= left * left / right;
        below = 0;
      } else if (i == last - 1) {
        diagonal += right * (1 + right / left);
        below -= right * right / left;
        above = 0;
      }
      double pivot = diagonal - below * upper[i - 1];
      upper[i] = above / pivot;
      bend[i] = (6 * (chord(i) - chord(i - 1)) - below * bend[i - 1]) / pivot;
    }
    for (int i = last - 2; i > 0; i--) {
      bend[i] -= upper[i] * bend[i + 1];
    }
    bend[0] = bend[1] + (bend[1] - bend[2]) * width(0) / width(1);
    bend[last] =
        bend[last - 1] + (bend[last - 1] - bend[last - 2]) * width(last - 1) / width(last - 2);
  }

  /** Returns the index of the first element above a value, or the length if there is none. */
  static int firstAbove(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] > value) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  double first() {
    return x[0];
  }

  double last() {
    return x[x.length - 1];
  }

  /** Returns the value (order 0), the slope (1) or the curvature (2). */
  double derivative(int order, double at) {
    double inside = Math.max(first(), Math.min(last(), at));
    int i = Math.min(firstAbove(x, inside), x.length - 1) - 1;
    double d = inside - x[i];
    double third = (bend[i + 1] - bend[i]) / width(i);
    if (order == 2) {
      return at == inside ? bend[i] + d * third : 0;
    }
    double start = chord(i) - width(i) * (2 * bend[i] + bend[i + 1]) / 6;
    double slope = start + d * (bend[i] + d * third / 2);
    return order == 1
        ? slope
        : y[i] + d * (start + d * (bend[i] / 2 + d * third / 6)) + slope * (at - inside);
  }
}
