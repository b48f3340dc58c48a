package org.stefan.results.internal.sweep;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.stefan.api.Numbers;
import org.stefan.results.internal.report.Axis;
import org.stefan.simulation.sweep.Dimension;

/** A varied key as the axis of a figure: where each setting lies, and how to pool neighbours. */
final class Coordinate {
  /**
   * The settings pooled into few enough groups to draw.
   *
   * @param centres each group's place on the axis, ascending
   * @param of gives a setting's group
   */
  @SuppressWarnings("ArrayRecordComponent") // Goes straight to a chart, and is never compared.
  record Bins(double[] centres, IntUnaryOperator of) {
    int count() {
      return centres.length;
    }
  }

  final Dimension dimension;
  private final Map<String, Integer> names = new HashMap<>();
  private final double[] places;
  private final double[] levels;
  private final boolean logarithmic;
  private boolean negated;

  Coordinate(Dimension dimension, int settings) {
    this.dimension = dimension;
    places = new double[settings];
    List<String> given = dimension.levels();
    if (!dimension.numeric()) {
      given.forEach(name -> names.put(name, names.size()));
    }
    logarithmic = dimension.logarithmic() || (names.isEmpty() && spansDecades(given));
    levels = given.stream().mapToDouble(this::placeOf).sorted().distinct().toArray();
  }

  /** A list such as 0.01, 0.1, 1 is better drawn like a logarithmic range. */
  private static boolean spansDecades(List<String> levels) {
    double[] numbers = levels.stream().mapToDouble(Double::parseDouble).sorted().toArray();
    int last = numbers.length - 1;
    if (last < 2 || numbers[0] * numbers[last] <= 0) {
      return false;
    }
    double ratio = numbers[last] / numbers[0];
    double median = (numbers[last / 2] + numbers[(last + 1) / 2]) / 2;
    return Math.max(ratio, 1 / ratio) >= 10
        && Math.abs(median) < Math.abs(numbers[0] + numbers[last]) / 3;
  }

  void place(int setting, String value) {
    places[setting] = placeOf(value);
  }

  private double placeOf(String value) {
    double place = names.isEmpty() ? Double.parseDouble(value) : names.getOrDefault(value, 0);
    // A logarithmic axis cannot hold a negative gain, so it holds its size.
    negated |= logarithmic && place < 0;
    return logarithmic ? Math.abs(place) : place;
  }

  boolean named() {
    return !names.isEmpty();
  }

  /** Returns whether the key has levels, and at most this many. */
  boolean hasAtMost(int count) {
    return levels.length > 0 && levels.length <= count;
  }

  Axis axis() {
    if (named()) {
      return Axis.named(dimension.key(), dimension.levels());
    }
    return logarithmic
        ? Axis.log((negated ? "−" : "") + dimension.key(), dimension.unit())
        : Axis.linear(dimension.key(), dimension.unit());
  }

  /** Returns the words for a place on the axis, such as {@code plant.delay = 0.5}. */
  String describe(double place) {
    return dimension.key()
        + " = "
        + (named() ? dimension.levels().get((int) place) : Numbers.brief(negated ? -place : place));
  }

  /** Pools levels into at most so many groups, and values drawn from a range into so many. */
  Bins bins(int mostOfLevels, int ofRange) {
    if (levels.length == 0) {
      return binsOfRange(ofRange);
    }
    int pool = named() ? 1 : (levels.length - 1) / mostOfLevels + 1;
    double[] centres = new double[(levels.length - 1) / pool + 1];
    for (int i = 0; i < centres.length; i++) {
      int end = Math.min(levels.length, (i + 1) * pool);
      centres[i] = Arrays.stream(levels, i * pool, end).average().orElseThrow();
    }
    return new Bins(centres, setting -> Arrays.binarySearch(levels, places[setting]) / pool);
  }

  private Bins binsOfRange(int count) {
    double[] few = Arrays.stream(places).distinct().limit(count + 1L).sorted().toArray();
    if (few.length <= count) {
      return new Bins(few, setting -> Arrays.binarySearch(few, places[setting]));
    }
    DoubleSummaryStatistics range = Arrays.stream(places).map(this::stretch).summaryStatistics();
    double width = (range.getMax() - range.getMin()) / count;
    double[] centres = new double[count];
    for (int i = 0; i < count; i++) {
      double centre = range.getMin() + (i + 0.5) * width;
      centres[i] = logarithmic ? Math.exp(centre) : centre;
    }
    return new Bins(
        centres,
        setting ->
            Math.min(count - 1, (int) ((stretch(places[setting]) - range.getMin()) / width)));
  }

  private double stretch(double place) {
    return logarithmic ? Math.log(place) : place;
  }
}
