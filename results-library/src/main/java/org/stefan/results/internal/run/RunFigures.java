package org.stefan.results.internal.run;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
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
  private final Map<Column, Trace> traces = new EnumMap<>(Column.class);

  RunFigures(Simulation simulation) {
    this.simulation = simulation;
    sampling = Sampling.of(simulation);
    boolean twoPhases =
        simulation.scenario().keys().stream().anyMatch(key -> key.startsWith("far_phase."));
    field = new FieldTrace(simulation, sampling, twoPhases);
    for (Column column : simulation.columns()) {
      if (column != Column.TIME && column != Column.PROBE && column != Column.ENERGY) {
        traces.put(column, new Trace(sampling));
      }
    }
  }

  Watcher watcher() {
    return new Watcher(
        sampling.every(),
        sample -> {
          traces.forEach((column, trace) -> trace.add(sample.get(column)));
          field.add(sample);
        });
  }

  void addTo(Report report, Summary summary) {
    double end = summary.get(Metric.END_TIME);
    double startUntil = sampling.startUntil(summary);
    Consumer<TimePlot> draw = plot -> report.figures(plot.charts(end, startUntil), 3);
    report.heading("The front");
    if (traces.values().stream().anyMatch(Trace::dense)) {
      report.paragraph(
          "This run has too many swings to draw. In each row, the first chart is the mean over "
              + (sampling.probed() ? "one probing period of " : "")
              + Words.quantity(sampling.period(), "s")
              + ", shaded from the lowest value to the highest. The other two enlarge the start and the end.");
    }
    plot("Interface s(t)", "s", "m", Column.INTERFACE)
        .map(plot -> plot.target("optimizer", simulation::optimizer))
        .ifPresent(draw);

    TemperatureField temperature = field.figure(startUntil);
    // An optimizer that drifts is in the chart of s; a level line here would be wrong.
    if (simulation.optimizer(end).equals(simulation.optimizer(0))) {
      simulation
          .optimizer(end)
          .ifPresent(position -> temperature.markPosition("optimizer", position));
    }
    report.heading("Temperature and heat").figure(temperature);
    plot("Wall temperature", "T", "°C", Column.WALL_TEMPERATURE)
        .map(
            plot ->
                plot.target(
                    "melting point", time -> OptionalDouble.of(simulation.medium().temperature(0))))
        .ifPresent(draw);
    plot("Heat flux at the wall", "flux", "W/m²", Column.FLUX).ifPresent(draw);
    plot("Command U(t)", "U", "m/s", Column.COMMAND).ifPresent(draw);

    if (traces.containsKey(Column.OUTPUT)) {
      report.heading("Seeking");
      plot("Output y(t)", "y", "", Column.OUTPUT)
          .map(plot -> plot.target("optimum", simulation::optimum))
          .ifPresent(draw);
      plot("Gradient estimate G", "G", "", Column.GRADIENT).ifPresent(draw);
      plot("Curvature estimate Ĥ", "Ĥ", "", Column.HESSIAN).ifPresent(draw);
    }
  }

  private Optional<TimePlot> plot(String title, String symbol, String unit, Column column) {
    return Optional.ofNullable(traces.get(column))
        .map(trace -> new TimePlot(title, Axis.linear(symbol, unit)).line(symbol, trace));
  }
}
