package org.stefan.results.internal.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.stefan.results.internal.report.Axis;
import org.stefan.results.internal.report.LineChart;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.report.SeriesThinner;
import org.stefan.simulation.Column;
import org.stefan.simulation.Simulation;

/** The plots of a comparison, with a line for each contender. */
final class Overlays {
  private static final Axis TIME = Axis.linear("time t", "s");

  private Overlays() {}

  static void addTo(Report report, List<Standing> standings) {
    LineChart means = new LineChart("Interface, period mean", TIME, Axis.linear("s", "m"));
    standings.forEach(standing -> addMeans(means, standing));
    report.figure(marked(means, standings, "optimizer", Simulation::optimizer));
    overlay(standings, "Interface s(t)", Axis.linear("s", "m"), Column.INTERFACE)
        .ifPresent(
            chart -> report.figure(marked(chart, standings, "optimizer", Simulation::optimizer)));
    overlay(standings, "Output y(t)", Axis.linear("y", ""), Column.OUTPUT)
        .ifPresent(
            chart -> report.figure(marked(chart, standings, "optimum", Simulation::optimum)));
    overlay(standings, "Heat flux at the wall", Axis.linear("flux", "W/m²"), Column.FLUX)
        .ifPresent(report::figure);
    Target melting =
        (simulation, time) ->
            OptionalDouble.of(simulation.medium().material().meltingTemperature());
    overlay(standings, "Wall temperature", Axis.linear("T", "°C"), Column.WALL_TEMPERATURE)
        .ifPresent(chart -> report.figure(marked(chart, standings, "melting point", melting)));
  }

  /** Draws the first seed, within the range of all seeds that are still running. */
  private static void addMeans(LineChart chart, Standing standing) {
    List<Finish> finishes = standing.finishes();
    String name = standing.contender().name();
    chart.line(name, finishes.get(0).times(), finishes.get(0).means());
    if (finishes.size() > 1) {
      double[] times =
          finishes.stream()
              .map(Finish::times)
              .max(Comparator.comparingInt(all -> all.length))
              .orElseThrow();
      double[] low = new double[times.length];
      double[] high = new double[times.length];
      Arrays.fill(low, Double.POSITIVE_INFINITY);
      for (Finish finish : finishes) {
        for (int i = 0; i < finish.means().length; i++) {
          low[i] = Math.min(low[i], finish.means()[i]);
          high[i] = Math.max(high[i], finish.means()[i]);
        }
      }
      chart.band(name, times, low, high);
    }
  }

  private static Optional<LineChart> overlay(
      List<Standing> standings, String title, Axis axis, Column column) {
    LineChart chart = new LineChart(title, TIME, axis);
    boolean drawn = false;
    for (Standing standing : standings) {
      SeriesThinner points = standing.finishes().get(0).series().get(column);
      if (points != null) {
        chart.line(standing.contender().name(), points);
        drawn = true;
      }
    }
    return drawn ? Optional.of(chart) : Optional.empty();
  }

  private static LineChart marked(
      LineChart chart, List<Standing> standings, String label, Target target) {
    Set<List<OptionalDouble>> seen = new HashSet<>();
    for (Standing standing : standings) {
      Simulation simulation = standing.contender().first();
      if (seen.add(
          List.of(target.at(simulation, 0), target.at(simulation, simulation.duration())))) {
        chart.target(label, time -> target.at(simulation, time), simulation.duration());
      }
    }
    return chart;
  }

  private interface Target {
    OptionalDouble at(Simulation simulation, double time);
  }
}
