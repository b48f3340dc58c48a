package org.stefan.simulation.internal.history;

import org.stefan.api.StepBasis;

/** A signal over one step, in powers of the fraction of that step. Mutable, to be reused. */
public final class Polynomial {
  private final StepBasis basis;
  private final Powers powers;
  private final double[] coefficients;
  private final double[] nodes;

  public Polynomial(StepBasis basis) {
    this.basis = basis;
    powers = new Powers(basis);
    coefficients = new double[basis.size()];
    nodes = new double[basis.size()];
  }

  /** Becomes the polynomial through values at the nodes. */
  public void fit(double[] values) {
    powers.fit(values, coefficients, 0);
    System.arraycopy(values, 0, nodes, 0, nodes.length);
  }

  /** Becomes a signal of a segment on the same basis, given the values that it was fitted to. */
  public void copy(Segment segment, int signal, double[] values) {
    System.arraycopy(segment.coefficients, signal * nodes.length, coefficients, 0, nodes.length);
    System.arraycopy(values, 0, nodes, 0, nodes.length);
  }

  /** Becomes a multiple of another's derivative. */
  public void differentiate(Polynomial other, double factor) {
    for (int power = 0; power < nodes.length; power++) {
      coefficients[power] =
          power + 1 < nodes.length ? factor * (power + 1) * other.coefficients[power + 1] : 0;
    }
    for (int node = 0; node < nodes.length; node++) {
      nodes[node] = value(basis.node(node));
    }
  }

  public double atNode(int node) {
    return nodes[node];
  }

  public double value(double fraction) {
    return powers.value(coefficients, 0, fraction);
  }

  /** Returns the integral from 0, in fractions of the step. */
  public double integral(double fraction) {
    return powers.integral(coefficients, 0, fraction);
  }

  /** Returns a value that sign · this does not exceed on the step: cheap, and not tight. */
  public double ceiling(double sign) {
    double high = sign * nodes[0];
    double low = high;
    for (int node = 1; node < nodes.length; node++) {
      double value = sign * nodes[node];
      high = value > high ? value : high;
      low = value < low ? value : low;
    }
    return high + 0.5 * (high - low);
  }

  /** Returns the largest of sign · this at a node. */
  public double highestNode(double sign) {
    double high = sign * nodes[0];
    for (int node = 1; node < nodes.length; node++) {
      high = sign * nodes[node] > high ? sign * nodes[node] : high;
    }
    return high;
  }

  /**
   * Returns whether the last Chebyshev coefficient is small beside the range, as it is for a signal
   * that is smooth on this step. Below degree four it tells nothing.
   */
  public boolean isResolved() {
    int degree = nodes.length - 1;
    return degree < 4
        || Math.scalb(Math.abs(coefficients[degree]), 1 - 2 * degree)
            <= 0.004 * (highestNode(1) + highestNode(-1));
  }

  /** Returns the largest of sign · this between two fractions. */
  public double highest(double sign, double from, double to) {
    return sign * value(peak(sign, from, to));
  }

  /** Returns where sign · this is largest between two fractions. */
  public double peak(double sign, double from, double to) {
    double best = sign * value(from) > sign * value(to) ? from : to;
    double height = sign * value(best);
    for (int node = 1; node < nodes.length - 1; node++) {
      if (sign * nodes[node] > height && basis.node(node) > from && basis.node(node) < to) {
        best = basis.node(node);
        height = sign * nodes[node];
      }
    }
    double x = best;
    for (int round = 0; round < 3; round++) {
      double slope = 0;
      double bend = 0;
      for (int power = coefficients.length - 1; power >= 1; power--) {
        bend = bend * x + slope;
        slope = slope * x + power * coefficients[power];
      }
      double next = x - slope / bend;
      if (!(sign * bend < 0 && next > from && next < to)) {
        break;
      }
      x = next;
    }
    return sign * value(x) > height ? x : best;
  }

  /** Returns where this crosses a level, between fractions on either side of it. */
  public double crossing(double level, double from, double to) {
    double low = from;
    double high = to;

    double gap = value(from) - level;
    double x = from + (to - from) * gap / (gap - (value(to) - level));
    x = x >= from && x <= to ? x : (from + to) / 2;
    for (int round = 0; round < 60; round++) {
      double value = value(x);
      if ((value < level) == (gap < 0)) {
        low = x;
      } else {
        high = x;
      }
      double next = x - (value - level) / powers.slope(coefficients, 0, x);
      if (Math.abs(next - x) < 1e-6) {
        return next;
      }
      x = next > low && next < high ? next : (low + high) / 2;
    }
    return x;
  }
}
