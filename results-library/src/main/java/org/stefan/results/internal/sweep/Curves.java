package org.stefan.results.internal.sweep;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.stefan.results.internal.report.Axis;
import org.stefan.results.internal.report.LineChart;
import org.stefan.results.internal.report.Report;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;

/** A metric against each varied key, with bands for what a point pools. */
final class Curves {
  private static final int MOST_POINTS = 400;
  private static final int MOST_LINES = 6;
  private static final int MOST_KEYS = 8;

  private final Results results;
  private final Report report;

  Curves(Results results, Report report) {
    this.results = results;
    this.report = report;
  }

  /** Returns an axis for a metric: logarithmic if its values span decades. */
  static Axis axis(Metric metric, List<Cell> cells) {
    return Axis.suiting(metric.key(), metric.unit(), cells.stream().mapToDouble(Cell::mean));
  }

  void add(Metric chosen) {
    List<Coordinate> keys = results.coordinates;
    Set<Metric> metrics = new LinkedHashSet<>(List.of(chosen));
    if (keys.size() < 2) {
      metrics.addAll(Results.USUAL);
    }
    metrics.removeIf(metric -> !results.has(metric));
    if (keys.isEmpty()) {
      metrics.forEach(this::overSeeds);
      return;
    }
    report.heading("Curves");
    report.paragraph(
        "A line is the mean of the completed runs, and its band reaches from the lowest to the"
            + " highest."
            + (results.sweep.repeats() > 1
                ? " Where a point pools only seeds, a darker band is one standard deviation to"
                    + " each side."
                : ""));
    for (Coordinate x : keys.subList(0, Math.min(keys.size(), MOST_KEYS))) {
      Optional<Coordinate> lines =
          keys.stream()
              .filter(other -> other != x && other.hasAtMost(MOST_LINES))
              .max(Comparator.comparing(Coordinate::named));
      metrics.forEach(metric -> draw(metric, x, lines));
      if (keys.size() == 1 && !results.outcomes.keySet().equals(Set.of(Outcome.COMPLETED))) {
        drawCompleted(chosen, x);
      }
    }
  }

  private Coordinate.Bins bins(Coordinate x) {
    int pooled = Math.max(2, Math.min(40, results.settings / 8));
    return x.bins(MOST_POINTS, results.coordinates.size() == 1 ? MOST_POINTS : pooled);
  }

  private void draw(Metric metric, Coordinate x, Optional<Coordinate> lines) {
    Coordinate.Bins bins = bins(x);
    Coordinate.Bins groups =
        lines
            .map(key -> key.bins(MOST_LINES, MOST_LINES))
            .orElse(new Coordinate.Bins(new double[1], setting -> 0));
    List<Cell> all =
        List.of(
            Cell.pool(
                results,
                metric,
                setting -> true,
                groups.count() * bins.count(),
                at -> groups.of().applyAsInt(at) * bins.count() + bins.of().applyAsInt(at)));
    LineChart chart =
        new LineChart(metric.key() + " against " + x.dimension.key(), x.axis(), axis(metric, all))
            .distinct();
    double[] places = bins.centres();
    for (int group = 0; group < groups.count(); group++) {
      String name =
          lines.isPresent() ? lines.get().describe(groups.centres()[group]) : metric.key();
      List<Cell> cells = all.subList(group * places.length, (group + 1) * places.length);
      boolean pooled = cells.stream().anyMatch(cell -> cell.settings > 1);
      if (pooled || results.sweep.repeats() > 1) {
        chart.band(
            name, places, each(cells, cell -> cell.lowest), each(cells, cell -> cell.highest));
      }
      if (!pooled && results.sweep.repeats() > 1) {
        chart.band(
            name,
            places,
            each(cells, cell -> cell.mean() - cell.deviation),
            each(cells, cell -> cell.mean() + cell.deviation));
      }
      chart.series(name, LineChart.Style.LINE_AND_POINTS, places, each(cells, Cell::mean));
    }
    report.figure(chart);
  }

  private void drawCompleted(Metric metric, Coordinate x) {
    Coordinate.Bins bins = bins(x);
    Cell[] cells = Cell.pool(results, metric, setting -> true, bins.count(), bins.of());
    report.figure(
        new LineChart(
                "Completed runs against " + x.dimension.key(),
                x.axis(),
                Axis.linear("completed", "%"))
            .series(
                "completed",
                LineChart.Style.LINE_AND_POINTS,
                bins.centres(),
                each(List.of(cells), Cell::completedPercent)));
  }

  /** With one setting there is nothing to draw against but the share of the seeds. */
  private void overSeeds(Metric metric) {
    double[] sorted =
        Arrays.stream(results.column(metric)).filter(Double::isFinite).sorted().toArray();
    double[] share = new double[sorted.length];
    Arrays.setAll(share, i -> 100.0 * (i + 1) / results.sweep.size());
    report.figure(
        new LineChart(
                metric.key() + " over the seeds",
                Axis.linear(metric.key(), metric.unit()),
                Axis.linear("runs at or below", "%"))
            .series(metric.key(), LineChart.Style.LINE_AND_POINTS, sorted, share)
            .markX("mean", results.ensemble(metric).mean()[0]));
  }

  private static double[] each(List<Cell> cells, ToDoubleFunction<Cell> value) {
    return cells.stream().mapToDouble(value).toArray();
  }
}
