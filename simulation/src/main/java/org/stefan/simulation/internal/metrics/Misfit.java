package org.stefan.simulation.internal.metrics;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.stefan.api.Step;
import org.stefan.simulation.Measured;
import org.stefan.simulation.Metric;
import org.stefan.simulation.internal.history.Polynomial;

/** The root mean square of the gaps between a signal and a record, at the record's own times. */
final class Misfit {
  private final Metric metric;
  private final double[] times;
  private final double[] values;
  private final double[] nodes;
  private final Polynomial signal;
  private final DoubleUnaryOperator toUnits;
  private int row;
  private double squares;

  /** Takes the array that holds the signal at each step's nodes, and how to convert it. */
  Misfit(Metric metric, Measured record, Step first, double[] nodes, DoubleUnaryOperator toUnits) {
    this.metric = metric;
    this.nodes = nodes;
    this.toUnits = toUnits;
    times = record.times();
    values = record.values();
    signal = new Polynomial(first.basis());
  }

  void add(Span now) {
    for (; row < times.length && times[row] <= now.end(); row++) {
      signal.fit(nodes);
      double gap =
          toUnits.applyAsDouble(signal.value((times[row] - now.start()) / now.length()))
              - values[row];
      squares += gap * gap;
    }
  }

  void report(Map<Metric, Double> metrics) {
    if (row > 0) {
      metrics.put(metric, Math.sqrt(squares / row));
    }
  }
}
