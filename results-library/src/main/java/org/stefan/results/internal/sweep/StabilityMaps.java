package org.stefan.results.internal.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.stefan.results.internal.report.Axis;
import org.stefan.results.internal.report.HeatMap;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.report.Verdict;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;

/** The maps of a sweep over two keys or more: how the runs ended, and the metric. */
final class StabilityMaps {
  private static final int MOST_PAIRS = 6;
  private static final int MOST_PANELS = 4;
  private static final int MOST_CELLS = 20_000;

  private final Results results;
  private final Metric metric;
  private final Report report;
  private final boolean settling;
  private final List<Sheet> sheets = new ArrayList<>();

  /** The cells of one map, column by column. */
  private record Sheet(
      String over,
      Coordinate x,
      Coordinate y,
      Coordinate.Bins columns,
      Coordinate.Bins rows,
      List<Cell> cells) {
    void forEach(Painter painter) {
      for (int i = 0; i < cells.size(); i++) {
        if (cells.get(i).settings > 0) {
          painter.paint(
              columns.centres()[i / rows.count()], rows.centres()[i % rows.count()], cells.get(i));
        }
      }
    }
  }

  private interface Painter {
    void paint(double across, double up, Cell cell);
  }

  StabilityMaps(Results results, Metric metric, Report report) {
    this.results = results;
    this.metric = metric;
    this.report = report;
    settling = results.has(Metric.LOST_OUTPUT);
  }

  void add() {
    List<Coordinate> keys = new ArrayList<>(results.coordinates);
    if (keys.size() < 2) {
      return;
    }
    report.heading("Maps");
    report.paragraph(
        (settling
                ? "A run has settled if the period mean of s has come to stay within 0.01 L of the optimizer. "
                : "")
            + "A cell that holds several runs, over seeds, other keys or neighbouring values, shows"
            + " the mean of their metric, and is blank if any of them ended early.");
    Optional<Coordinate> panels =
        keys.stream()
            .filter(key -> keys.size() == 3 && key.hasAtMost(MOST_PANELS))
            .max(Comparator.comparing(Coordinate::named));
    if (panels.isPresent()) {
      keys.remove(panels.get());
      Coordinate.Bins bins = panels.get().bins(MOST_PANELS, MOST_PANELS);
      for (int panel = 0; panel < bins.count(); panel++) {
        int chosen = panel;
        pool(
            keys,
            ", " + panels.get().describe(bins.centres()[panel]),
            bins.count(),
            setting -> bins.of().applyAsInt(setting) == chosen);
      }
      draw();
      return;
    }
    List<List<Coordinate>> pairs = new ArrayList<>();
    for (int y = 1; y < keys.size(); y++) {
      for (int x = 0; x < y && pairs.size() < MOST_PAIRS; x++) {
        pairs.add(List.of(keys.get(x), keys.get(y)));
      }
    }
    pairs.forEach(pair -> pool(pair, "", pairs.size(), setting -> true));
    draw();
  }

  private void pool(List<Coordinate> pair, String suffix, int maps, IntPredicate chosen) {
    Coordinate x = pair.get(0);
    Coordinate y = pair.get(1);
    // A browser draws this many cells without a pause; samples need about four to a cell.
    int side = (int) Math.sqrt(MOST_CELLS / (2.0 * maps));
    int sampledSide = Math.max(2, Math.min(side, (int) Math.sqrt(results.settings / 4.0)));
    Coordinate.Bins columns = x.bins(side, sampledSide);
    Coordinate.Bins rows = y.bins(side, sampledSide);
    Cell[] cells =
        Cell.pool(
            results,
            metric,
            chosen,
            columns.count() * rows.count(),
            at -> columns.of().applyAsInt(at) * rows.count() + rows.of().applyAsInt(at));
    String over = " over " + x.dimension.key() + " and " + y.dimension.key() + suffix;
    sheets.add(new Sheet(over, x, y, columns, rows, List.of(cells)));
  }

  /** Draws the maps side by side, with one colour scale for all. */
  private void draw() {
    List<Cell> measured =
        sheets.stream()
            .flatMap(sheet -> sheet.cells().stream())
            .filter(StabilityMaps::measured)
            .toList();
    DoubleSummaryStatistics range = measured.stream().mapToDouble(Cell::mean).summaryStatistics();
    Axis scale = Curves.axis(metric, measured).spanning(range.getMin(), range.getMax());
    List<HeatMap> maps = new ArrayList<>();
    for (Sheet sheet : sheets) {
      HeatMap stability =
          coloured(new HeatMap("Stability" + sheet.over(), sheet.x().axis(), sheet.y().axis()));
      HeatMap values =
          new HeatMap(metric.key() + sheet.over(), sheet.x().axis(), sheet.y().axis(), scale);
      // A blank cell still takes its place, so that all maps have the same axes.
      sheet.forEach(
          (across, up, cell) -> {
            stability.cell(across, up, cell.category(settling));
            values.cell(across, up, measured(cell) ? cell.mean() : Double.NaN);
          });
      maps.addAll(measured.isEmpty() ? List.of(stability) : List.of(stability, values));
    }
    report.figures(maps, 2);
  }

  private static boolean measured(Cell cell) {
    return cell.allCompleted() && !Double.isNaN(cell.mean());
  }

  private static HeatMap coloured(HeatMap map) {
    return map.colour(Cell.SETTLED, Verdict.GOOD)
        .colour(Outcome.COMPLETED.key(), Verdict.GOOD)
        .colour(Cell.UNSETTLED, Verdict.WARNING)
        .colour(Outcome.DIVERGED.key(), Verdict.FAILED);
  }
}
