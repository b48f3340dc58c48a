package org.stefan.results.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stefan.results.internal.report.Axis;
import org.stefan.results.internal.report.LineChart;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.trace.Sampling;
import org.stefan.results.internal.trace.TimePlot;
import org.stefan.results.internal.trace.Trace;
import org.stefan.simulation.Column;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Simulation;

/**
 * The plots of a comparison. Only period means share a chart: swinging lines would hide each other,
 * so each gets a panel of its own, on shared axes.
 */
final class Overlays {
  private static final int MOST_PANELS = 12;

  private final Report report;
  private final List<Standing> standings;

  private interface Target {
    OptionalDouble at(Simulation simulation, double time);
  }

  Overlays(Report report, List<Standing> standings) {
    this.report = report;
    this.standings = standings;
  }

  void add() {
    addMeans();
    panels(
        "Interface s(t)",
        Axis.linear("s", "m"),
        Column.INTERFACE,
        "optimizer",
        Simulation::optimizer);
    panels(
        "Heat flux at the wall",
        Axis.linear("flux", "W/m²"),
        Column.FLUX,
        "",
        (simulation, time) -> OptionalDouble.empty());
    panels(
        "Wall temperature",
        Axis.linear("T", "°C"),
        Column.WALL_TEMPERATURE,
        "melting point",
        (simulation, time) -> OptionalDouble.of(simulation.medium().temperature(0)));
  }

  private double end() {
    return standings.stream()
        .mapToDouble(standing -> standing.first().summary().get(Metric.END_TIME))
        .max()
        .orElseThrow();
  }

  /** The whole run, and beside it the start if all have settled early. */
  private void addMeans() {
    double start =
        standings.stream()
            .mapToDouble(
                standing ->
                    Sampling.of(standing.contender().first())
                        .startUntil(standing.first().summary()))
            .max()
            .orElseThrow();
    List<LineChart> charts = new ArrayList<>(List.of(means("Interface, period mean", end())));
    if (start < end() / 2
        && standings.stream()
            .anyMatch(standing -> standing.values(Metric.SETTLING_TIME).length > 0)) {
      charts.add(means("Interface, period mean, the start", start));
    }
    report.figures(charts, 2);
    lostOutput().ifPresent(report::figure);
  }

  private Optional<LineChart> lostOutput() {
    if (!standings.stream()
        .allMatch(standing -> standing.first().traces().containsKey(Column.OUTPUT))) {
      return Optional.empty();
    }
    LineChart chart =
        new LineChart(
                "Gap between the output and the optimum, period mean",
                TimePlot.TIME.spanning(0, end()),
                Axis.log("|y − y*|", ""))
            .distinct();
    for (Standing standing : standings) {
      Trace.Points means = standing.trace(Column.OUTPUT).means();
      Simulation simulation = standing.contender().first();
      double[] gaps = new double[means.time().length];
      Arrays.setAll(
          gaps,
          i -> Math.abs(means.value()[i] - simulation.optimum(means.time()[i]).orElse(Double.NaN)));
      chart.line(standing.contender().name(), means.time(), gaps);
    }
    return Optional.of(chart);
  }

  /** Draws each first seed, within the range of all seeds that are still running. */
  private LineChart means(String title, double until) {
    LineChart chart =
        new LineChart(title, TimePlot.TIME.spanning(0, until), Axis.linear("s", "m")).distinct();
    Set<List<OptionalDouble>> optimizers = new HashSet<>();
    for (Standing standing : standings) {
      String name = standing.contender().name();
      List<Trace.Points> seeds =
          standing.finishes().stream().map(finish -> finish.means().until(until)).toList();
      chart.line(name, seeds.get(0).time(), seeds.get(0).value());
      if (seeds.size() > 1) {
        addRange(chart, name, seeds);
      }
      Simulation simulation = standing.contender().first();
      if (optimizers.add(List.of(simulation.optimizer(0), simulation.optimizer(until)))) {
        chart.target("optimizer", simulation::optimizer, until);
      }
    }
    return chart;
  }

  private static void addRange(LineChart chart, String name, List<Trace.Points> seeds) {
    double[] times =
        seeds.stream()
            .map(Trace.Points::time)
            .max(Comparator.comparingInt(all -> all.length))
            .orElseThrow();
    List<DoubleSummaryStatistics> ranges =
        IntStream.range(0, times.length)
            .mapToObj(
                i ->
                    seeds.stream()
                        .filter(seed -> i < seed.time().length)
                        .mapToDouble(seed -> seed.value()[i])
                        .summaryStatistics())
            .toList();
    chart.band(
        name,
        times,
        ranges.stream().mapToDouble(DoubleSummaryStatistics::getMin).toArray(),
        ranges.stream().mapToDouble(DoubleSummaryStatistics::getMax).toArray());
  }

  private void panels(String title, Axis axis, Column column, String label, Target target) {
    List<Standing> shown =
        standings.stream()
            .limit(MOST_PANELS)
            .filter(standing -> standing.first().traces().containsKey(column))
            .toList();
    if (shown.isEmpty()) {
      return;
    }
    // A run that blew up would flatten all the others.
    Predicate<Standing> completed =
        standing -> standing.first().summary().outcome() == Outcome.COMPLETED;
    DoubleSummaryStatistics range =
        shown.stream()
            .filter(shown.stream().anyMatch(completed) ? completed : standing -> true)
            .map(standing -> standing.trace(column))
            .flatMapToDouble(trace -> DoubleStream.of(trace.lowest(), trace.highest()))
            .summaryStatistics();
    List<LineChart> charts = new ArrayList<>();
    for (Standing standing : shown) {
      String name = standing.contender().name();
      LineChart chart =
          new LineChart(
                  title + ": " + name,
                  TimePlot.TIME.spanning(0, end()),
                  axis.spanning(range.getMin(), range.getMax()))
              .colouredAmong(standings.stream().map(each -> each.contender().name()).toList());
      Trace trace = standing.trace(column);
      if (trace.dense()) {
        TimePlot.envelope(chart, name, trace.means());
      } else {
        chart.line(name, trace.whole());
      }
      charts.add(chart.target(label, time -> target.at(standing.contender().first(), time), end()));
    }
    report.heading(title);
    if (column == Column.INTERFACE) {
      report.paragraph(
          "The panels share their axes, unless a run that ended early goes beyond them. A run with many swings is drawn as its period mean, shaded from the lowest value to the highest."
              + (standings.size() > MOST_PANELS
                  ? " Only the first " + MOST_PANELS + " have panels."
                  : ""));
    }
    report.figures(charts, shown.size() == 4 ? 2 : 3);
  }
}
