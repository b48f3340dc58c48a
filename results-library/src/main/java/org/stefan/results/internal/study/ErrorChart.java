package org.stefan.results.internal.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.stefan.api.Numbers;
import org.stefan.results.internal.report.Axis;
import org.stefan.results.internal.report.LineChart;
import org.stefan.results.internal.report.Report;
import org.stefan.validation.Level;
import org.stefan.validation.Measure;
import org.stefan.validation.Refined;
import org.stefan.validation.Study;

/** Errors against the key that is refined, with a reference slope for each expected order. */
final class ErrorChart {
  static final String KEY =
      "A black line has the slope of an expected order. Hollow points are at the floor, where round-off or the reference takes over, and are left out of the fit.";

  /** How far below its series a slope is drawn. */
  private static final double OFFSET = 0.3;

  private final LineChart chart;
  private final Set<Double> slopes = new HashSet<>();
  private boolean hasLine;

  ErrorChart(String title, Refined refined, Axis errors) {
    chart =
        new LineChart(title, Axis.log(refined.key(), refined == Refined.STEP ? "s" : ""), errors);
  }

  void add(String name, Study study, Measure measure) {
    List<double[]> above = new ArrayList<>();
    List<double[]> floored = new ArrayList<>();
    for (Level level : study.levels()) {
      double error = level.errors().getOrDefault(measure, 0.0);
      if (error > 0) {
        (study.atFloor(level, measure) ? floored : above)
            .add(new double[] {level.setting(), error});
      }
    }
    hasLine |= !above.isEmpty();
    draw(name, LineChart.Style.LINE_AND_POINTS, above);
    draw(name, LineChart.Style.HOLLOW_POINTS, floored);
    double order = study.expectedOrder(measure).orElse(Double.NaN);
    if (Double.isFinite(order) && above.size() > 1 && slopes.add(order)) {
      double[] finest = above.get(above.size() - 1);
      double coarsest = above.get(0)[0];
      double rise = Math.exp(order * Math.abs(Math.log(coarsest / finest[0])));
      draw(
          "order " + Numbers.brief(order),
          LineChart.Style.REFERENCE,
          List.of(
              new double[] {coarsest, OFFSET * finest[1] * rise},
              new double[] {finest[0], OFFSET * finest[1]}));
    }
  }

  /** Adds the charts side by side, but for any that would show round-off alone. */
  static void addTo(Report report, ErrorChart... charts) {
    report.figures(
        Stream.of(charts).filter(each -> each.hasLine).map(each -> each.chart).toList(), 2);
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
