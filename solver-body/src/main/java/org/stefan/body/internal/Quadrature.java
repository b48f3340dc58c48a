package org.stefan.body.internal;

import org.stefan.api.Curve;

/** Integrates a user's profile to round-off, across its breaks and however narrow its peaks. */
public final class Quadrature {
  /** Receives the terms of the integral. */
  @FunctionalInterface
  public interface Terms {
    /** Takes the curve's value at x, times the weight of that point. */
    void add(double x, double amount);
  }

  /** The positive half of Gauss's rule with eight points on [-1, 1]. */
  private static final double[] POINTS = {
    0.1834346424956498, 0.5255324099163290, 0.7966664774136267, 0.9602898564975363
  };

  private static final double[] WEIGHTS = {
    0.3626837833783620, 0.3137066458778873, 0.2223810344533745, 0.1012285362903763
  };

  private static final int DEEPEST = 44;

  /** Ends the work on a profile that is noise. */
  private static final int MOST_SPLITS = 100_000;

  private final Curve curve;
  private final Terms terms;
  private final double length;
  private double largest = 1e-3;
  private int splits;

  private Quadrature(Curve curve, Terms terms, double length) {
    this.curve = curve;
    this.terms = terms;
    this.length = length;
  }

  /** Gives the terms from the first edge to the last. No panel straddles an edge. */
  public static void over(Curve curve, double[] edges, Terms terms) {
    double from = edges[0];
    Quadrature sum = new Quadrature(curve, terms, edges[edges.length - 1] - from);
    double nextBreak = curve.nextBreak(from);
    for (double edge : edges) {
      while (from < edge) {
        double to = nextBreak > from ? Math.min(edge, nextBreak) : edge;
        sum.refine(from, to, sum.panel(from, to, false), 0);
        from = to;
        nextBreak = nextBreak > from ? nextBreak : curve.nextBreak(from);
      }
    }
  }

  private void refine(double from, double to, double whole, int depth) {
    double middle = (from + to) / 2;
    double left = panel(from, middle, false);
    double right = panel(middle, to, false);
    if (Math.abs(left + right - whole) > 1e-15 * largest * length
        && depth < DEEPEST
        && splits++ < MOST_SPLITS) {
      refine(from, middle, left, depth + 1);
      refine(middle, to, right, depth + 1);
    } else {
      panel(from, to, true);
    }
  }

  private double panel(double from, double to, boolean keep) {
    double half = (to - from) / 2;
    double sum = 0;
    for (int k = 0; k < 2 * POINTS.length; k++) {
      double x = from + half * (1 + (k % 2 == 0 ? -1 : 1) * POINTS[k / 2]);
      double value = curve.value(x);
      largest = Math.max(largest, Math.abs(value));
      sum += half * WEIGHTS[k / 2] * value;
      if (keep) {
        terms.add(x, half * WEIGHTS[k / 2] * value);
      }
    }
    return sum;
  }
}
