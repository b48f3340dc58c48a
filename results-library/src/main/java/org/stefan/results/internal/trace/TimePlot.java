package org.stefan.results.internal.trace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.stefan.results.internal.report.Axis;
import org.stefan.results.internal.report.LineChart;

/**
 * Quantities over time on one axis. If they swing too often to be drawn as they are, there are
 * three charts: the whole run as a period mean with an envelope, its start, and its last periods.
 */
public final class TimePlot {
  public static final Axis TIME = Axis.linear("time t", "s");

  /** More points than this would merge into a band, and are joined by a line instead. */
  private static final int MOST_POINTS = 150;

  /** Adds to a chart what falls between two times. */
  public interface Overlay {
    void addTo(LineChart chart, double from, double to);
  }

  private final String title;
  private final Axis axis;
  private final Map<String, Trace> traces = new LinkedHashMap<>();
  private final List<Overlay> overlays = new ArrayList<>();

  public TimePlot(String title, Axis axis) {
    this.title = title;
    this.axis = axis;
  }

  public TimePlot line(String name, Trace trace) {
    traces.put(name, trace);
    return this;
  }

  /** Adds single readings, at ascending times. */
  public TimePlot points(String name, double[] times, double[] values) {
    return overlay(
        (chart, from, to) -> {
          int[] within =
              IntStream.range(0, times.length)
                  .filter(i -> times[i] >= from && times[i] <= to)
                  .toArray();
          chart.series(
              name,
              within.length > MOST_POINTS ? LineChart.Style.SOLID : LineChart.Style.HOLLOW_POINTS,
              IntStream.of(within).mapToDouble(i -> times[i]).toArray(),
              IntStream.of(within).mapToDouble(i -> values[i]).toArray());
        });
  }

  /** Shades so many of a line's standard deviations to each side of it. */
  public TimePlot within(String name, Trace deviation, double multiple) {
    Trace centre = Objects.requireNonNull(traces.get(name));
    return overlay(
        (chart, from, to) -> {
          Trace.Points middle = centre.between(from, to);
          double[] spread = deviation.between(from, to).value();
          DoubleFunction<double[]> edge =
              side ->
                  IntStream.range(0, spread.length)
                      .mapToDouble(i -> middle.value()[i] + side * spread[i])
                      .toArray();
          chart.band(name, middle.time(), edge.apply(-multiple), edge.apply(multiple));
        });
  }

  /** Adds what the lines are held against, where it has a value. */
  public TimePlot target(String name, DoubleFunction<OptionalDouble> target) {
    return overlay((chart, from, to) -> chart.target(name, target, from, to));
  }

  public TimePlot overlay(Overlay overlay) {
    overlays.add(overlay);
    return this;
  }

  /** Returns one chart or three, for a run up to an end whose transient lasts up to a time. */
  public List<LineChart> charts(double end, double startUntil) {
    LineChart whole = chart(title, TIME.spanning(0, end));
    if (traces.values().stream().noneMatch(Trace::dense)) {
      traces.forEach((name, trace) -> whole.line(name, trace.whole()));
      return List.of(finished(whole, 0, end));
    }
    LineChart start = chart(title + ", the start", TIME.spanning(0, startUntil));
    LineChart last = chart(title + ", the end", TIME);
    double from = end;
    for (Map.Entry<String, Trace> line : traces.entrySet()) {
      Trace trace = line.getValue();
      envelope(whole, line.getKey(), trace.means());
      Trace.Points early = trace.start();
      if (trace.keepsStart(startUntil)) {
        start.line(line.getKey(), early.until(startUntil).time(), early.until(startUntil).value());
      } else {
        envelope(start, line.getKey(), trace.means().until(startUntil));
      }
      Trace.Points late = trace.end();
      // A run that ended early has no part in the end of another.
      if (trace.reaches(end)) {
        last.line(line.getKey(), late.time(), late.value());
        from = Math.min(from, late.time()[0]);
      }
    }
    return List.of(
        finished(whole, 0, end), finished(start, 0, startUntil), finished(last, from, end));
  }

  /** Draws period means as a line within the band of their extremes. */
  public static LineChart envelope(LineChart chart, String name, Trace.Points means) {
    return chart
        .line(name, means.time(), means.value())
        .band(name, means.time(), means.low(), means.high());
  }

  private LineChart chart(String name, Axis time) {
    return new LineChart(name, time, axis).distinct();
  }

  private LineChart finished(LineChart chart, double from, double to) {
    overlays.forEach(overlay -> overlay.addTo(chart, from, to));
    return chart;
  }
}
