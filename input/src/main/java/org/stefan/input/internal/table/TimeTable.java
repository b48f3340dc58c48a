package org.stefan.input.internal.table;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stefan.api.Curve;
import org.stefan.api.Numbers;
import org.stefan.input.internal.text.Unit;

/** A history: straight lines between rows, and a jump where two rows share a time. Immutable. */
public final class TimeTable implements Curve {
  /** How long a jump takes, relative to its time. */
  private static final double JUMP = 1e-12;

  /** A step this many times the usual one is a hole in the record. */
  private static final int HOLE = 10;

  final Request.Clock clock;
  final Times.Scale scale;
  final List<Instant> origins;

  private final double[] rowTimes;
  private final double[] rowValues;
  private final List<String> notes;
  private final boolean bareTemperature;

  /** The corners of the curve. */
  private final double[] times;

  private final double[] values;

  /** Reads a table. */
  public static TimeTable read(String text, Request request) {
    Series series = new Series(text, request);
    int size = series.values.length;
    boolean newestFirst = series.arguments[size - 1] < series.arguments[0];
    double[] t = new double[size];
    double[] v = new double[size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      int row = newestFirst ? size - 1 - i : i;
      double time = series.arguments[row];
      if (count > 0 && time < t[count - 1]) {
        throw Row.refusal(
            series.lines[row],
            "the time goes back from "
                + (Numbers.exact(t[count - 1]) + " s to " + Numbers.exact(time))
                + " s; sort the rows, or if the clocks changed, set zone, as in zone: Europe/Berlin");
      }
      if (count == 0 || time > t[count - 1] || series.values[row] != v[count - 1]) {
        if (count > 1 && time == t[count - 2]) {
          throw Row.refusal(
              series.lines[row],
              "is the third value at "
                  + Numbers.exact(time)
                  + " s; the times need more digits, or more columns, as in time: [1, 2]");
        }
        t[count] = time;
        v[count++] = series.values[row];
      }
    }
    t = Arrays.copyOf(t, count);
    v = Arrays.copyOf(v, count);
    List<String> notes = new ArrayList<>(series.notes.all());
    noteHoleAndJumps(
        t, v, notes, series.scale == Times.Scale.DATES || !series.notes.omissions().isEmpty());
    return new TimeTable(
        t,
        v,
        notes,
        request.clock(),
        series.scale,
        series.origins,
        !series.unitGiven && request.value().base().equals(Unit.CELSIUS));
  }

  private static void noteHoleAndJumps(double[] t, double[] v, List<String> notes, boolean logged) {
    double[] steps =
        IntStream.range(1, t.length)
            .mapToDouble(i -> t[i] - t[i - 1])
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    if (logged && steps.length > HOLE && steps[steps.length - 1] > HOLE * steps[steps.length / 2]) {
      double longest = steps[steps.length - 1];
      int end =
          IntStream.range(1, t.length)
              .filter(i -> t[i] - t[i - 1] == longest)
              .findFirst()
              .orElseThrow();
      notes.add(
          "the longest gap, "
              + Numbers.brief(longest)
              + " s from t = "
              + Numbers.brief(t[end - 1])
              + " s, is bridged by a straight line");
    }
    // Steps are meant as jumps. Other pairs of rows are more often two sensors, or a coarse clock.
    long pairs =
        IntStream.range(2, t.length).filter(i -> t[i] == t[i - 1] && v[i - 1] != v[i - 2]).count();
    if (pairs > 2) {
      notes.add(pairs + " times have two values each, which are read as jumps");
    }
  }

  private TimeTable(
      double[] rowTimes,
      double[] rowValues,
      List<String> notes,
      Request.Clock clock,
      Times.Scale scale,
      List<Instant> origins,
      boolean bareTemperature) {
    this.rowTimes = rowTimes;
    this.rowValues = rowValues;
    this.notes = List.copyOf(notes);
    this.clock = clock;
    this.scale = scale;
    this.origins = origins;
    this.bareTemperature = bareTemperature;
    // The middle of three equal values is no corner, and would only cost a restart.
    int last = rowTimes.length - 1;
    int[] corners =
        IntStream.rangeClosed(0, last)
            .filter(
                i ->
                    i == 0
                        || i == last
                        || rowValues[i] != rowValues[i - 1]
                        || rowValues[i] != rowValues[i + 1])
            .toArray();
    times = Arrays.stream(corners).mapToDouble(i -> rowTimes[i]).toArray();
    values =
        corners.length > last
            ? rowValues
            : Arrays.stream(corners).mapToDouble(i -> rowValues[i]).toArray();
    // A step that ends on a jump must see the old value, and the next the new one at that same
    // time. A ramp too brief to matter gives each a time of its own.
    for (int i = 1; i < times.length; i++) {
      if (times[i] == times[i - 1]) {
        double room = i > 1 ? (times[i] - times[i - 2]) / 2 : Double.POSITIVE_INFINITY;
        times[i - 1] -= Math.min(room, JUMP * Math.abs(times[i]));
      }
    }
  }

  /** Returns the table with seconds added to its times, and a note that says why. */
  TimeTable shifted(double seconds, String note) {
    List<String> more = new ArrayList<>(notes);
    more.add(note);
    double[] moved = Arrays.stream(rowTimes).map(time -> time + seconds).toArray();
    return new TimeTable(moved, rowValues, more, clock, scale, origins, bareTemperature);
  }

  /** Returns the time of each row that has a value, in s and in ascending order. */
  public double[] times() {
    return rowTimes.clone();
  }

  /** Returns the value at each of {@link #times}. */
  public double[] values() {
    return rowValues.clone();
  }

  double first() {
    return rowTimes[0];
  }

  /** Returns the time of the last row, in s. */
  public double last() {
    return rowTimes[rowTimes.length - 1];
  }

  /** Returns the rows left out, the units converted and the like. */
  public List<String> notes() {
    return notes;
  }

  /** Returns whether the values are temperatures whose unit nobody gave. */
  public boolean isBareTemperature() {
    return bareTemperature;
  }

  /** Returns whether the first and last values go on for ever. */
  public boolean holds() {
    return clock.holds();
  }

  /** Says why a run of this duration would go outside the table, if it would. */
  public Optional<String> shortfall(double duration) {
    String begin = clock.hasStart() ? "change start" : "add start: first";
    if (clock.holds()) {
      return unreached(duration);
    }
    if (first() > 0) {
      return Optional.of(
          "the table starts at "
              + Numbers.exact(first())
              + (" s, after the run does; " + begin + " to begin the run there, or add outside:")
              + " hold to use its first value until then");
    }
    if (last() < duration * (1 - 1e-12)) {
      return Optional.of(
          "the table ends at "
              + (Numbers.exact(last()) + " s, before run.duration, " + Numbers.exact(duration))
              + " s; shorten the run, or add outside: hold to keep its last value");
    }
    return Optional.empty();
  }

  /** Says so if a run of this duration lies wholly before the table, or after it. */
  public Optional<String> unreached(double duration) {
    if (first() < duration && last() > 0) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            "the run, from 0 to %s s, never reaches the table, which goes from %s to %s s; %s, and"
                + " check time_unit",
            Numbers.exact(duration),
            Numbers.exact(first()),
            Numbers.exact(last()),
            clock.start().isEmpty()
                ? "add start: first to begin the run at its first row"
                : "change start"));
  }

  @Override
  public double value(double time) {
    int next = Spline.firstAbove(times, time);
    if (next == 0 || next == times.length) {
      return values[Math.max(next - 1, 0)];
    }
    double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
    return values[next - 1] + share * (values[next] - values[next - 1]);
  }

  @Override
  public double nextBreak(double time) {
    int next = Spline.firstAbove(times, time);
    return next < times.length ? times[next] : Double.POSITIVE_INFINITY;
  }
}
