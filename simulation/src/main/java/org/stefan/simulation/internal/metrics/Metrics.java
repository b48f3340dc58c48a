package org.stefan.simulation.internal.metrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Controller;
import org.stefan.api.Medium;
import org.stefan.api.Step;
import org.stefan.api.StepBasis;
import org.stefan.simulation.Column;
import org.stefan.simulation.Measured;
import org.stefan.simulation.Metric;
import org.stefan.simulation.internal.history.History;
import org.stefan.simulation.internal.history.Polynomial;
import org.stefan.simulation.internal.history.Segment;
import org.stefan.simulation.internal.loop.StepSignals;
import org.stefan.simulation.internal.model.Experiment;
import org.stefan.simulation.internal.model.Optimum;
import org.stefan.simulation.internal.model.RunParts;

/** Follows a run step by step, and gathers its summary. */
public final class Metrics {
  private static final int LAST_PERIODS = 10;

  private final RunParts parts;
  private final Experiment experiment;
  private final double period;
  private final History history;
  private final Validity validity;
  private final PeriodMeans means;
  private final EnergyBalance balance;
  private final Extreme lowestFlux;
  private final List<Misfit> misfits = new ArrayList<>();
  private final @Nullable MovingOptimum optimum;
  private final double initialPosition;

  /** In freezing, v counts downward in flux. */
  private final double coldestSign;

  private @Nullable Span span;
  private double heatSpent;
  private double lostOutput;

  public Metrics(RunParts parts, double[] initialState) {
    this.parts = parts;
    experiment = parts.experiment();
    period = parts.probePeriod();
    history = new History(3, LAST_PERIODS * period);
    initialPosition = parts.plant().interfacePosition(initialState);
    balance = new EnergyBalance(parts, parts.plant().bodyAndHeaterEnergy(initialState));
    coldestSign = experiment.medium().freezing() ? 1 : -1;
    lowestFlux = new Extreme(coldestSign, Double.NEGATIVE_INFINITY);
    Optimum extremum = parts.optimum();
    optimum = extremum == null ? null : new MovingOptimum(extremum, experiment.duration());
    validity = new Validity(parts, initialPosition);
    means = new PeriodMeans(parts, history, optimum);
  }

  /** Takes in a step. */
  public void add(Step step, StepSignals nodes) {
    if (span == null) {
      span = new Span(step, nodes, history, experiment.delay() > 0);
      compareWithRecords(step, nodes);
    }
    Span now = span;
    now.next(step, nodes);
    balance.add(now, nodes);
    for (int i = 0; i < misfits.size(); i++) {
      misfits.get(i).add(now);
    }
    // A wall that is the warmest point gives off no heat, whatever a solver shows after a jump.
    if (coldestSign > 0 || now.flux.highestNode(-1) <= 0 || !validity.isWallWarmest(now)) {
      lowestFlux.add(now.flux);
    }
    heatSpent += now.length() * positivePart(now);
    if (optimum != null) {
      lostOutput +=
          now.length()
              * (optimum.meanValue(now.start(), now.end()) - now.segment.integral(Span.OUTPUT, 1));
    }
    validity.add(now, nodes);
    means.add(now, validity.noise());
  }

  private void compareWithRecords(Step first, StepSignals nodes) {
    Measured front = experiment.measured().get(Column.INTERFACE);
    if (front != null) {
      misfits.add(new Misfit(Metric.MISFIT, front, first, nodes.position, s -> s));
    }
    Measured wall = experiment.measured().get(Column.WALL_TEMPERATURE);
    if (wall != null) {
      misfits.add(
          new Misfit(
              Metric.WALL_MISFIT, wall, first, nodes.surface, experiment.medium()::temperature));
    }
  }

  private static double positivePart(Span now) {
    Polynomial flux = now.flux;
    StepBasis basis = now.step.basis();
    double sum = 0;
    for (int node = 1; node < basis.size(); node++) {
      boolean wasPositive = flux.atNode(node - 1) >= 0;
      if (wasPositive != (flux.atNode(node) >= 0)) {
        double zero = flux.crossing(0, basis.node(node - 1), basis.node(node));
        sum += (wasPositive ? 1 : -1) * flux.integral(zero);
      }
    }
    return flux.atNode(basis.size() - 1) >= 0 ? sum + flux.integral(1) : sum;
  }

  /** Returns the time up to which the run has been followed. */
  public double endTime() {
    return span == null ? 0 : span.end();
  }

  /** Returns the metrics so far. */
  public Map<Metric, Double> values() {
    Map<Metric, Double> values = new EnumMap<>(Metric.class);
    Medium medium = experiment.medium();
    values.put(Metric.END_TIME, endTime());
    values.put(Metric.FINAL_INTERFACE, span == null ? initialPosition : span.position().value(1));
    if (span == null) {
      values.put(Metric.MIN_TEMPERATURE, validity.minTemperature());
      return values;
    }
    values.put(Metric.MIN_FLUX, minFlux());
    values.put(Metric.ENERGY_ERROR, balance.error());
    values.put(Metric.HEAT_SPENT, Math.abs(medium.flux(heatSpent)));
    Optimum extremum = parts.optimum();
    if (extremum != null) {
      values.put(
          Metric.LOST_OUTPUT,
          extremum.kind() == Controller.Goal.MAXIMUM ? lostOutput : -lostOutput);
    }
    lastPeriods(span, values);
    if (optimum == null) {
      values.remove(Metric.MEAN_OUTPUT);
    }
    validity.report(values);
    means.report(values);
    misfits.forEach(misfit -> misfit.report(values));
    return values;
  }

  private double minFlux() {
    double lowest = lowestFlux.highest();
    boolean exact = balance.isScheduled() && !experiment.hasOwnWallFlux();
    boolean noise = !exact && lowest > 0 && lowest < validity.fluxNoise();
    double flux = experiment.medium().flux(noise ? 0 : coldestSign * lowest);
    if (experiment.hasOwnWallFlux()) {
      return flux;
    }
    // A polynomial overshoots the corner where a limit sets in. No flux arrives before t = D.
    double limit = parts.conditions().minFlux();
    return Math.max(experiment.delay() > 0 ? Math.min(0, limit) : limit, flux);
  }

  private void lastPeriods(Span last, Map<Metric, Double> values) {
    double end = last.end();
    double window = end < period ? end : period * Math.min(LAST_PERIODS, Math.floor(end / period));
    if (!(window > 0)) {
      values.put(Metric.MEAN_INTERFACE, last.position().value(1));
      values.put(Metric.INTERFACE_AMPLITUDE, 0.0);
      values.put(Metric.MEAN_OUTPUT, last.segment.value(Span.OUTPUT, 1));
      return;
    }
    double position = 0;
    double output = 0;
    double highest = Double.NEGATIVE_INFINITY;
    double lowest = Double.POSITIVE_INFINITY;
    StepBasis basis = last.step.basis();
    Polynomial front = new Polynomial(basis);
    double[] nodes = new double[basis.size()];
    History.Cursor cursor = history.cursor();
    for (double time = Math.max(0, end - window); time < end; ) {
      Segment segment = cursor.find(time);
      double from = segment.fraction(time);
      double to = segment.fraction(Math.min(end, segment.end()));
      double length = segment.end() - segment.start();
      Arrays.setAll(nodes, node -> segment.value(Span.POSITION, basis.node(node)));
      front.copy(segment, Span.POSITION, nodes);
      position += length * (front.integral(to) - front.integral(from));
      output += length * (segment.integral(Span.OUTPUT, to) - segment.integral(Span.OUTPUT, from));
      highest = Math.max(highest, front.highest(1, from, to));
      lowest = Math.min(lowest, -front.highest(-1, from, to));
      time = segment.end();
    }
    values.put(Metric.MEAN_INTERFACE, position / window);
    values.put(Metric.INTERFACE_AMPLITUDE, (highest - lowest) / 2);
    values.put(Metric.MEAN_OUTPUT, output / window);
  }
}
