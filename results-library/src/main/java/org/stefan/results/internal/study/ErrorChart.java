package org.stefan.results.internal.study;

import java.util.ArrayList;
import java.util.List;
import org.stefan.results.internal.report.Axis;
import org.stefan.results.internal.report.LineChart;
import org.stefan.results.internal.report.Report;
import org.stefan.validation.Level;
import org.stefan.validation.Measure;
import org.stefan.validation.Refined;
import org.stefan.validation.Study;

/** Errors against the key that is refined. Levels at the floor are shown, but off the lines. */
final class ErrorChart {
  private static final String FLOOR = "at the floor, not fitted";

  private final LineChart chart;
  private final List<double[]> floored = new ArrayList<>();
  private boolean hasLine;

  ErrorChart(String title, Refined refined, Axis errors) {
    chart =
        new LineChart(title, Axis.log(refined.key(), refined == Refined.STEP ? "s" : ""), errors);
  }

  void add(String name, Study study, Measure measure) {
    List<double[]> above = new ArrayList<>();
    for (Level level : study.levels()) {
      double error = level.errors().getOrDefault(measure, 0.0);
      if (error > 0) {
        (study.atFloor(level, measure) ? floored : above)
            .add(new double[] {level.setting(), error});
      }
    }
    hasLine |= !above.isEmpty();
    draw(name, LineChart.Style.LINE_AND_POINTS, above);
  }

  /** Adds the chart, unless it would show round-off alone. */
  void addTo(Report report) {
    if (hasLine) {
      draw(FLOOR, LineChart.Style.POINTS, floored);
      report.figure(chart);
    }
  }

  private void draw(String name, LineChart.Style style, List<double[]> points) {
    if (!points.isEmpty()) {
      chart.series(
          name,
          style,
          points.stream().mapToDouble(point -> point[0]).toArray(),
          points.stream().mapToDouble(point -> point[1]).toArray());
    }
  }
}
