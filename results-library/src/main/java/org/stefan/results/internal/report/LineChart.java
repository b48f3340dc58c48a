package org.stefan.results.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.stefan.results.internal.files.Json;

/**
 * Lines, points and shaded bands over two axes. A value that is not finite leaves a gap. Series of
 * the same name share a colour and an entry in the legend.
 */
public final class LineChart extends Figure {
  /** How a series is drawn. */
  public enum Style {
    SOLID,
    DASHED,
    POINTS,
    LINE_AND_POINTS,
    HOLLOW_POINTS,
    /** A wide, pale stroke, to pick out a stretch of another line. */
    BROAD,
    /** A thin broken line in black, for what the data is held against. */
    REFERENCE
  }

  private static final int TARGET_POINTS = 200;

  private final List<Object> series = new ArrayList<>();
  private final List<Object> bands = new ArrayList<>();
  private final List<Object> marks = new ArrayList<>();
  private boolean distinct;
  private boolean square;
  private List<String> colourOrder = List.of();

  public LineChart(String title, Axis x, Axis y) {
    super("lines", title, x, y);
  }

  /** Gives each line a width and dashes of its own, so that lines which coincide all show. */
  public LineChart distinct() {
    distinct = true;
    return this;
  }

  /** Draws the plot as wide as it is high, so that a circle on equal axes is round. */
  public LineChart square() {
    square = true;
    return this;
  }

  /** Colours a series by its place among these names, so that it has one colour in every chart. */
  public LineChart colouredAmong(List<String> names) {
    colourOrder = List.copyOf(names);
    return this;
  }

  public LineChart line(String name, double[] x, double[] y) {
    return series(name, Style.SOLID, x, y);
  }

  public LineChart line(String name, SeriesThinner points) {
    return series(name, Style.SOLID, points);
  }

  /** A long line over ascending x is thinned; points, and curves that turn back, are all kept. */
  public LineChart series(String name, Style style, double[] x, double[] y) {
    requireSameLength(name, x, y);
    if (style == Style.POINTS || x.length <= 2 * SeriesThinner.BUCKETS || !ascending(x)) {
      return add(name, style, x.clone(), y.clone());
    }
    SeriesThinner thinner = new SeriesThinner();
    for (int i = 0; i < x.length; i++) {
      thinner.add(x[i], y[i]);
    }
    return series(name, style, thinner);
  }

  public LineChart series(String name, Style style, SeriesThinner points) {
    SeriesThinner.Points kept = points.points();
    return add(name, style, kept.x, kept.y);
  }

  /** Shades from low to high over ascending x. A long band is thinned to one that contains it. */
  public LineChart band(String name, double[] x, double[] low, double[] high) {
    requireSameLength(name, x, low);
    requireSameLength(name, x, high);
    int group = x.length / SeriesThinner.BUCKETS + 1;
    double[] keptX = new double[2 * SeriesThinner.BUCKETS];
    double[] keptLow = new double[keptX.length];
    double[] keptHigh = new double[keptX.length];
    int size = 0;
    for (int start = 0; start < x.length; start += group) {
      int last = Math.min(start + group, x.length) - 1;
      double lowest = low[start];
      double highest = high[start];
      for (int i = start; i <= last; i++) {
        lowest = Math.min(lowest, low[i]);
        highest = Math.max(highest, high[i]);
      }
      int end = size + (last > start ? 2 : 1);
      keptX[size] = x[start];
      keptX[end - 1] = x[last];
      Arrays.fill(keptLow, size, end, lowest);
      Arrays.fill(keptHigh, size, end, highest);
      size = end;
    }
    bands.add(
        Json.map(
            "name", name,
            "x", Arrays.copyOf(keptX, size),
            "low", Arrays.copyOf(keptLow, size),
            "high", Arrays.copyOf(keptHigh, size)));
    return this;
  }

  /**
   * A horizontal line with an entry in the legend, such as the optimizer. The axis grows to show
   * it.
   */
  public LineChart markY(String label, double y) {
    marks.add(Json.map("axis", "y", "label", label, "value", y));
    return this;
  }

  /** Marks a target from time 0 up to an end. */
  public LineChart target(String label, DoubleFunction<OptionalDouble> target, double end) {
    return target(label, target, 0, end);
  }

  /** Marks a target, where there is one: with a level line, or with a curve if it moves. */
  public LineChart target(
      String label, DoubleFunction<OptionalDouble> target, double from, double to) {
    double[] x =
        IntStream.rangeClosed(0, TARGET_POINTS)
            .mapToDouble(i -> from + (to - from) * i / TARGET_POINTS)
            .toArray();
    double[] y = Arrays.stream(x).map(at -> target.apply(at).orElse(Double.NaN)).toArray();
    if (Arrays.stream(y).allMatch(Double::isNaN)) {
      return this;
    }
    return Arrays.stream(y).allMatch(value -> value == y[0])
        ? markY(label, y[0])
        : series(label, Style.REFERENCE, x, y);
  }

  /**
   * A vertical line with an entry in the legend, such as the settling time. The axis grows to show
   * it.
   */
  public LineChart markX(String label, double x) {
    marks.add(Json.map("axis", "x", "label", label, "value", x));
    return this;
  }

  @Override
  void addData(Map<String, Object> json) {
    json.putAll(
        Json.map(
            "series",
            series,
            "bands",
            bands,
            "marks",
            marks,
            "square",
            square,
            "distinct",
            distinct,
            "colourOrder",
            colourOrder));
  }

  private LineChart add(String name, Style style, double[] x, double[] y) {
    series.add(Json.map("name", name, "style", style.name(), "x", x, "y", y));
    return this;
  }

  private static boolean ascending(double[] x) {
    for (int i = 1; i < x.length; i++) {
      if (!(x[i] >= x[i - 1])) {
        return false;
      }
    }
    return true;
  }

  private static void requireSameLength(String name, double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException(
          name + " has " + x.length + " positions but " + y.length + " values");
    }
  }
}
