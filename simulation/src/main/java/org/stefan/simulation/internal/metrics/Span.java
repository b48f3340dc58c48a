package org.stefan.simulation.internal.metrics;

import org.jspecify.annotations.Nullable;
import org.stefan.api.Step;
import org.stefan.simulation.internal.history.History;
import org.stefan.simulation.internal.history.Polynomial;
import org.stefan.simulation.internal.history.Segment;
import org.stefan.simulation.internal.loop.StepSignals;

/** The latest step as the metrics see it: its signals, as polynomials. */
final class Span {
  static final int POSITION = 0;
  static final int OUTPUT = 1;
  static final int WALL = 2;

  private final History history;
  private final double[][] values = new double[3][];

  private final double[] arriving;
  private final boolean delayed;
  private boolean sentForward;
  private boolean sentBack;

  private final Polynomial position;
  private final Polynomial wall;
  private final @Nullable Polynomial lowest;

  /** The v that crosses the wall. */
  final Polynomial flux;

  Step step;
  Segment segment;

  Span(Step first, StepSignals nodes, History history, boolean delayed) {
    this.delayed = delayed;
    arriving = new double[nodes.flux.length];
    this.history = history;
    values[POSITION] = nodes.position;
    values[OUTPUT] = nodes.output;
    values[WALL] = nodes.wall;
    flux = new Polynomial(first.basis());
    position = new Polynomial(first.basis());
    wall = new Polynomial(first.basis());
    lowest = nodes.lowest == null ? null : new Polynomial(first.basis());
    step = first;
    segment = history.put(first, values);
  }

  void next(Step step, StepSignals nodes) {
    this.step = step;
    segment = history.put(step, values);
    history.commit();
    position.copy(segment, POSITION, nodes.position);
    wall.copy(segment, WALL, nodes.wall);
    if (nodes.wallFlux != null) {
      flux.fit(nodes.wallFlux);
    } else {
      flux.fit(delayed && !(sentForward && sentBack) ? withSentSign(nodes) : nodes.flux);
    }
    if (lowest != null && nodes.lowest != null) {
      lowest.fit(nodes.lowest);
    }
  }

  /**
   * The delay line's polynomials ring about zero, but no flux arrives whose sign was never sent.
   */
  private double[] withSentSign(StepSignals nodes) {
    for (double sent : nodes.sent) {
      sentForward |= !(sent <= 0);
      sentBack |= !(sent >= 0);
    }
    for (int node = 0; node < arriving.length; node++) {
      double value = nodes.flux[node];
      arriving[node] = (value > 0 ? sentForward : sentBack) ? value : 0;
    }
    return arriving;
  }

  Polynomial position() {
    return position;
  }

  Polynomial wall() {
    return wall;
  }

  /** Returns the near phase's least u where supercooling can begin: if ideal, at the wall. */
  Polynomial lowest() {
    return lowest == null ? wall() : lowest;
  }

  double length() {
    return segment.end() - segment.start();
  }

  double start() {
    return segment.start();
  }

  /** From the segment, since an integrator may overwrite the step with one that then fails. */
  double end() {
    return segment.end();
  }
}
