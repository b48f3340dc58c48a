package org.stefan.simulation.internal.metrics;

import org.stefan.api.Step;
import org.stefan.simulation.internal.history.History;
import org.stefan.simulation.internal.history.Polynomial;
import org.stefan.simulation.internal.history.Segment;
import org.stefan.simulation.internal.loop.StepSignals;

/** The latest step as the metrics see it: its signals, and how much of it counts. */
final class Span {
  static final int POSITION = 0;
  static final int OUTPUT = 1;
  static final int WALL = 2;

  private final History history;
  private final double[][] values = new double[3][];

  /** v. */
  final Polynomial flux;

  Step step;
  Segment segment;

  /** The fraction of the step before the run ended. */
  double reach = 1;

  Span(Step first, StepSignals nodes, History history) {
    this.history = history;
    values[POSITION] = nodes.position;
    values[OUTPUT] = nodes.output;
    values[WALL] = nodes.wall;
    flux = new Polynomial(first.basis());
    step = first;
    segment = history.put(first, values);
  }

  void next(Step step, StepSignals nodes) {
    this.step = step;
    segment = history.put(step, values);
    history.commit();
    flux.fit(nodes.flux);
  }

  Polynomial position() {
    return segment.signal(POSITION);
  }

  Polynomial output() {
    return segment.signal(OUTPUT);
  }

  Polynomial wall() {
    return segment.signal(WALL);
  }

  double length() {
    return segment.end() - segment.start();
  }

  /** From the segment, since an integrator may overwrite the step with one that then fails. */
  double end() {
    return reach == 1 ? segment.end() : segment.start() + reach * length();
  }

  /** Returns the larger of a record and the peak of sign · signal in this span. */
  double record(double record, Polynomial signal, double sign) {
    return signal.ceiling(sign) > record
        ? Math.max(record, signal.highest(sign, 0, reach))
        : record;
  }
}
