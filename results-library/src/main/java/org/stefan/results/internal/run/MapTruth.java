package org.stefan.results.internal.run;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.stefan.results.internal.report.Axis;
import org.stefan.results.internal.report.LineChart;
import org.stefan.results.internal.trace.Trace;
import org.stefan.simulation.Simulation;

/** The map that the controller does not know, along the way that the front took over it. */
final class MapTruth {
  private static final int CURVE_POINTS = 200;
  private static final int PATH_POINTS = 40;

  /** The step of the differences, as a share of the bar. */
  private static final double STEP = 1e-4;

  private final Simulation simulation;
  private final Trace front;
  private final Trace.Points means;

  MapTruth(Simulation simulation, Trace front) {
    this.simulation = simulation;
    this.front = front;
    means = front.means();
  }

  /** Returns what G estimates: the slope at the period mean of s. */
  OptionalDouble slope(double time) {
    double step = STEP * simulation.length();
    double s = means.at(time);
    return rounded((value(s + step, time) - value(s - step, time)) / (2 * step));
  }

  /** Returns what Ĥ estimates: the curvature there. */
  OptionalDouble curvature(double time) {
    double step = 10 * STEP * simulation.length();
    double s = means.at(time);
    return rounded(
        (value(s + step, time) - 2 * value(s, time) + value(s - step, time)) / (step * step));
  }

  /** Without the round-off of the differences, a parabola's curvature is one level line. */
  private static OptionalDouble rounded(double value) {
    return Double.isFinite(value) ? OptionalDouble.of((float) value) : OptionalDouble.empty();
  }

  /**
   * The run may never have asked for this value, and a map that refuses must not cost its results.
   */
  private double value(double position, double time) {
    try {
      return simulation.map(position, time).orElse(Double.NaN);
    } catch (RuntimeException outsideItsDomain) {
      return Double.NaN;
    }
  }

  /** Returns the map at the end of the run, with the front's path on it. */
  LineChart path(double end) {
    LineChart chart =
        new LineChart(
            "The front's path on the map",
            Axis.linear("position s", "m"),
            Axis.linear("output y", ""));
    double optimizer = simulation.optimizer(end).orElse(front.highest());
    // Beyond its rows, a table's spline is not the map.
    boolean table = simulation.scenario().get("map.file").isPresent();
    double from = table ? Math.min(front.lowest(), optimizer) : 0;
    double to = table ? Math.max(front.highest(), optimizer) : simulation.length();
    double[] positions =
        IntStream.rangeClosed(0, CURVE_POINTS)
            .mapToDouble(i -> from + (to - from) * i / CURVE_POINTS)
            .toArray();
    double[] last = values(positions, end);
    double[] first = values(positions, 0);

    Trace.Points swing = front.end();
    double[] band = {
      Arrays.stream(swing.value()).min().orElse(0), Arrays.stream(swing.value()).max().orElse(0)
    };
    double[] visited =
        IntStream.rangeClosed(0, PATH_POINTS)
            .mapToDouble(i -> band[0] + (band[1] - band[0]) * i / PATH_POINTS)
            .toArray();
    boolean drifts = !Arrays.equals(first, last);
    chart.line(drifts ? "map at the end" : "map", positions, last);
    chart.series("last periods", LineChart.Style.BROAD, visited, values(visited, end));
    addMeans(chart);
    double[] start = {front.start().at(0)};
    chart.series("start", LineChart.Style.HOLLOW_POINTS, start, values(start, 0));
    if (drifts) {
      chart.series("map at the start", LineChart.Style.REFERENCE, positions, first);
    }
    simulation.optimum(end).ifPresent(best -> chart.markY("optimum", best));
    return chart.markX("optimizer", optimizer);
  }

  /** The means lie closer in time at first, so evenly chosen ones show the transient. */
  private void addMeans(LineChart chart) {
    int[] chosen =
        IntStream.range(0, means.time().length)
            .filter(i -> i % 4 == 0 || i == means.time().length - 1)
            .toArray();
    chart.series(
        "mean position, as time goes on",
        LineChart.Style.POINTS,
        IntStream.of(chosen).mapToDouble(i -> means.value()[i]).toArray(),
        IntStream.of(chosen).mapToDouble(i -> value(means.value()[i], means.time()[i])).toArray());
  }

  private double[] values(double[] positions, double time) {
    return Arrays.stream(positions).map(position -> value(position, time)).toArray();
  }
}
