package org.stefan.results.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.stefan.api.Medium;
import org.stefan.results.internal.report.Axis;
import org.stefan.results.internal.report.FieldThinner;
import org.stefan.results.internal.report.LineChart;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.report.SeriesThinner;
import org.stefan.results.internal.report.TemperatureField;
import org.stefan.results.internal.report.Verdict;
import org.stefan.simulation.Column;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Sample;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Summary;
import org.stefan.simulation.Watcher;

/** Gathers the paper's four figures while a run goes on, in memory that does not grow with it. */
public final class RunReport {
  private static final int PROFILE_POINTS = 33;

  private static final Axis TIME = Axis.linear("time t", "s");

  private final Simulation simulation;
  private final FieldThinner field = new FieldThinner(PROFILE_POINTS);
  private final double[] profile = new double[PROFILE_POINTS];
  private final Column[] columns;
  private final SeriesThinner[] series = new SeriesThinner[Column.values().length];

  public RunReport(Simulation simulation) {
    this.simulation = simulation;
    columns =
        Stream.of(Column.INTERFACE, Column.OUTPUT, Column.COMMAND, Column.FLUX)
            .filter(simulation.columns()::contains)
            .toArray(Column[]::new);
    for (Column column : columns) {
      series[column.ordinal()] = new SeriesThinner();
    }
  }

  /** Samples on its own clock: the output rows may be too far apart to show the probe. */
  public Watcher watcher() {
    double duration = simulation.duration();
    double period = simulation.probePeriod();
    double samples =
        period > 0 ? Math.min(2e6, Math.max(10_000, Math.ceil(16 * duration / period))) : 10_000;
    return new Watcher(duration / samples, this::add);
  }

  private void add(Sample sample) {
    double time = sample.get(Column.TIME);
    for (Column column : columns) {
      series[column.ordinal()].add(time, sample.get(column));
    }
    sample.profile(profile);
    field.add(time, sample.get(Column.INTERFACE), profile);
  }

  public Report finish(String name, Summary summary) {
    Account account = new Account(simulation, summary);
    boolean doubtful =
        !simulation.warnings().isEmpty()
            || (simulation.optimizer(0).isPresent()
                && summary.find(Metric.SETTLING_TIME).isEmpty());
    Verdict verdict =
        summary.outcome() != Outcome.COMPLETED
            ? Verdict.FAILED
            : doubtful ? Verdict.WARNING : Verdict.GOOD;
    Report report = new Report("stefan run: " + name).verdict(verdict, account.verdict());
    simulation.warnings().forEach(warning -> report.warning(warning.toString()));
    account.invalidity().ifPresent(report::warning);
    report.table(List.of(), account.lines());
    double end = summary.get(Metric.END_TIME);
    if (end > 0) {
      addFigures(report, end);
    }
    List<List<String>> metrics = new ArrayList<>();
    summary
        .metrics()
        .keySet()
        .forEach(
            metric -> metrics.add(List.of(metric.key(), account.value(metric), metric.help())));
    return report
        .heading("Metrics")
        .table(List.of("metric", "value", "meaning"), metrics)
        .collapsed("Scenario", simulation.scenario().toString());
  }

  private void addFigures(Report report, double end) {
    Medium medium = simulation.medium();
    TemperatureField temperature =
        new TemperatureField(
            "Temperature T(x, t)", field, simulation.length(), medium.temperature(0), "°C");
    if (medium.freezing()) {
      temperature.freezing();
    }
    LineChart front = chart("Interface s(t)", "s", "m", Column.INTERFACE);
    simulation
        .optimizer(end)
        .ifPresent(position -> temperature.markPosition("optimizer", position));
    report.figure(temperature).figure(front.target("optimizer", simulation::optimizer, end));
    if (simulation.columns().contains(Column.OUTPUT)) {
      report.figure(
          chart("Output y(t)", "y", "", Column.OUTPUT).target("optimum", simulation::optimum, end));
    }
    if (simulation.columns().contains(Column.COMMAND)) {
      report.figure(chart("Command U(t)", "U", "m/s", Column.COMMAND));
    }
    report.figure(chart("Heat flux at the wall", "flux", "W/m²", Column.FLUX));
  }

  private LineChart chart(String title, String symbol, String unit, Column column) {
    return new LineChart(title, TIME, Axis.linear(symbol, unit))
        .line(symbol, series[column.ordinal()]);
  }
}
