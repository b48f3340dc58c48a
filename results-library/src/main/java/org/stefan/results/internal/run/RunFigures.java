package org.stefan.results.internal.run;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.stefan.results.internal.report.Axis;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.report.TemperatureField;
import org.stefan.results.internal.report.Words;
import org.stefan.results.internal.trace.FieldTrace;
import org.stefan.results.internal.trace.Sampling;
import org.stefan.results.internal.trace.TimePlot;
import org.stefan.results.internal.trace.Trace;
import org.stefan.simulation.Column;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Summary;
import org.stefan.simulation.Watcher;

/** Gathers a run's figures while it goes on, in memory that does not grow with it. */
final class RunFigures {
  private final Simulation simulation;
  private final Sampling sampling;
  private final FieldTrace field;
  private final Signals signals;
  private final Map<Column, Trace> traces = new EnumMap<>(Column.class);

  RunFigures(Simulation simulation) {
    this.simulation = simulation;
    sampling = Sampling.of(simulation);
    field = new FieldTrace(simulation, sampling);
    signals = new Signals(simulation, sampling);
    for (Column column : simulation.columns()) {
      if (column != Column.TIME && column != Column.PROBE) {
        traces.put(column, new Trace(sampling));
      }
    }
  }

  Watcher watcher() {
    return new Watcher(
        sampling.every(),
        sample -> {
          traces.forEach((column, trace) -> trace.add(sample.get(column)));
          signals.add(sample);
          field.add(sample);
        });
  }

  void addTo(Report report, Summary summary) {
    double end = summary.get(Metric.END_TIME);
    double startUntil = sampling.startUntil(summary);
    EventMarks events = new EventMarks(summary);
    Consumer<TimePlot> draw = plot -> report.figures(plot.charts(end, startUntil), 3);
    report.heading("The front");
    if (traces.values().stream().anyMatch(Trace::dense)) {
      report.paragraph(
          "This run has too many swings to draw. In a row of three, the first chart is the mean over "
              + (sampling.probed() ? "one probing period of " : "")
              + Words.quantity(sampling.period(), "s")
              + ", shaded from the lowest value to the highest. The other two enlarge the start and the end.");
    }
    TimePlot front = plot("Interface s(t)", "s", "m", Column.INTERFACE);
    draw.accept(front.target("optimizer", simulation::optimizer).overlay(events));

    TemperatureField temperature = field.figure(startUntil);
    // An optimizer that drifts is in the chart of s; a level line here would be wrong.
    if (simulation.optimizer(end).equals(simulation.optimizer(0))) {
      simulation
          .optimizer(end)
          .ifPresent(position -> temperature.markPosition("optimizer", position));
    }
    report.heading("Temperature and heat").figure(temperature);
    addHeat(draw);
    if (traces.containsKey(Column.OUTPUT)) {
      addSeeking(report, draw, end);
    }
    signals.describe(report);
    signals.plots().forEach(plot -> draw.accept(plot.overlay(events)));
  }

  private void addHeat(Consumer<TimePlot> draw) {
    TimePlot wall = plot("Wall temperature", "T", "°C", Column.WALL_TEMPERATURE);

    draw.accept(
        wall.target(
            "melting point", time -> OptionalDouble.of(simulation.medium().temperature(0))));
    draw.accept(plot("Heat flux at the wall", "flux", "W/m²", Column.FLUX));
    if (traces.containsKey(Column.COMMAND)) {
      draw.accept(plot("Command U(t)", "U", "m/s", Column.COMMAND));
    }
    if (signals.estimates(Column.ENERGY)) {
      draw.accept(plot("Energy E(t)", "E", "m", Column.ENERGY));
    }
  }

  private void addSeeking(Report report, Consumer<TimePlot> draw, double end) {
    MapTruth truth = new MapTruth(simulation, trace(Column.INTERFACE));
    report.heading("Seeking").figure(truth.path(end));
    draw.accept(plot("Output y(t)", "y", "", Column.OUTPUT).target("optimum", simulation::optimum));
    if (traces.containsKey(Column.GRADIENT)) {
      report.paragraph(
          "G and Ĥ are the controller's estimates of the map's slope and curvature. The true values are taken at the period mean of s.");
      draw.accept(plot("Slope G", "G", "y/m", Column.GRADIENT).target("true slope", truth::slope));
    }
    if (traces.containsKey(Column.HESSIAN)) {
      draw.accept(
          plot("Curvature Ĥ", "Ĥ", "y/m²", Column.HESSIAN)
              .target("true curvature", truth::curvature));
    }
  }

  private TimePlot plot(String title, String symbol, String unit, Column column) {
    TimePlot plot = new TimePlot(title, Axis.linear(symbol, unit)).line(symbol, trace(column));
    simulation
        .measured(column)
        .ifPresent(record -> plot.points("measured", record.times(), record.values()));
    signals.addTo(plot, column);
    return plot;
  }

  private Trace trace(Column column) {
    return Objects.requireNonNull(traces.get(column));
  }
}
