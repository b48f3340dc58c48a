package org.stefan.validation.analysis;

import java.util.Arrays;
import java.util.stream.Stream;
import org.stefan.api.Service;
import org.stefan.api.internal.LoopMemory;
import org.stefan.simulation.Column;
import org.stefan.simulation.Dynamics;
import org.stefan.simulation.Run;
import org.stefan.simulation.Simulation;

/**
 * What one period of the real engine does to a point: the loop's states, followed by each signal of
 * its delay line on a grid over the past.
 */
final class PeriodMap {
  private static final int PIECES_PER_PERIOD = 48;

  final double period;
  final double memory;
  final double length;
  final int states;
  final int plantStates;

  /** The time at which each period starts: the first whole one with a full past. */
  final double section;

  private final Run run;
  private final Run.Snapshot fresh;
  private final Dynamics opened;
  private final LoopMemory line;
  private final int pieces;
  private final int signals;

  PeriodMap(Simulation simulation, double period) {
    this.period = period;
    length = simulation.length();
    run = simulation.start();
    requireRunning();
    opened = run.dynamics();
    line = memoryOf(opened);
    fresh = run.save();
    states = opened.state().length;
    plantStates = run.part(Service.SOLVER).orElseThrow().stateSize();
    memory = line.memory();
    pieces = (int) Math.ceil(PIECES_PER_PERIOD * memory / period);
    signals = pieces == 0 ? 0 : line.past(pieces).length;
    section = period * (Math.floor(memory / period) + 1);
  }

  static LoopMemory memoryOf(Dynamics opened) {
    return (LoopMemory) opened;
  }

  /** Returns the states at the scenario's own start. */
  double[] initialState() {
    return opened.state();
  }

  double[] errorScales(double[] point) {
    return opened.errorScales(Arrays.copyOf(point, states));
  }

  /** Returns the rates at a point, with no flux at the wall. */
  double[] rates(double[] point) {
    double[] rates = new double[states];
    opened.rates(section, Arrays.copyOf(point, states), 0, 0, rates);
    return rates;
  }

  /** Returns how many values a point holds of each signal. */
  int nodes(double[] point) {
    return pieces == 0 ? 0 : (point.length - states) / signals();
  }

  int signals() {
    return signals;
  }

  int stateOf(int signal) {
    return line.stateOf(signal);
  }

  /** Returns the run, at t = 0 with these states. It is valid until the next call on this map. */
  Run startFrom(double[] state) {
    return resume(0, state, new double[0][]);
  }

  /** Returns the run, at a point and a time. It is valid until the next call on this map. */
  Run resume(double time, double[] point) {
    int nodes = nodes(point);
    double[][] past = new double[signals][];
    Arrays.setAll(
        past, i -> Arrays.copyOfRange(point, states + i * nodes, states + (i + 1) * nodes));
    return resume(time, Arrays.copyOf(point, states), past);
  }

  private Run resume(double time, double[] state, double[][] past) {
    run.restore(fresh);
    line.resume(time, state, past);
    requireRunning();
    return run;
  }

  void advanceTo(double time) {
    run.advanceTo(time);
    requireRunning();
  }

  private void requireRunning() {
    if (run.ended()) {
      throw new NoOrbit(run.summary().reason().replaceFirst("^at t = \\S+ s ", ""));
    }
  }

  /** Returns the point at which the run now is. */
  double[] point() {
    Dynamics now = run.dynamics();
    double[][] past = memoryOf(now).past(pieces);
    return Stream.concat(Stream.of(now.state()), Stream.of(past))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** Returns the point one period later. */
  double[] apply(double[] point) {
    return apply(section, point);
  }

  /** Does the same from a later multiple of the period. */
  double[] apply(double time, double[] point) {
    resume(time, point);
    advanceTo(time + period);
    return point();
  }

  /** Returns a column at equal steps over the period from a point, both ends included. */
  double[] trace(double[] point, Column column, int steps) {
    resume(section, point);
    double[] values = new double[steps + 1];
    for (int i = 0; i <= steps; i++) {
      advanceTo(section + period * i / steps);
      values[i] = run.sample().get(column);
    }
    return values;
  }
}
