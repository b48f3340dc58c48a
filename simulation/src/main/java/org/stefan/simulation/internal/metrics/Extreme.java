package org.stefan.simulation.internal.metrics;

import org.stefan.simulation.internal.history.Polynomial;

/**
 * The highest value of sign · signal. The values at the nodes are true ones. Between them only the
 * polynomial is known, which rings beside a corner or a steep flank. So a peak between nodes counts
 * only where the polynomial resolves the signal, and never takes the record across zero alone.
 */
final class Extreme {
  private final double sign;
  private double atNodes;
  private double between = Double.NEGATIVE_INFINITY;

  Extreme(double sign, double initial) {
    this.sign = sign;
    atNodes = initial;
  }

  void add(Polynomial signal) {
    double ceiling = signal.ceiling(sign);
    if (ceiling > atNodes && (ceiling > between || atNodes <= 0)) {
      atNodes = Math.max(atNodes, signal.highestNode(sign));
      if (ceiling > atNodes && ceiling > between && signal.isResolved()) {
        between = Math.max(between, signal.highest(sign, 0, 1));
      }
    }
  }

  double highest() {
    return Math.max(atNodes, atNodes > 0 ? between : Math.min(0, between));
  }
}
