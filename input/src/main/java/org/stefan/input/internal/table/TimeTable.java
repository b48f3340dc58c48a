package org.stefan.input.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stefan.api.Curve;
import org.stefan.api.Numbers;

/** A history: straight lines between rows, and a jump where two rows share a time. Immutable. */
public final class TimeTable implements Curve {
  /** How long a jump takes, relative to its time. */
  private static final double JUMP = 1e-12;

  private final double[] times;
  private final double[] values;
  private final List<String> notes;
  private final boolean holds;

  /** Reads a table. If it holds, its first and last values go on for ever. */
  public TimeTable(String text, Request request, boolean holds) {
    this.holds = holds;
    Series series = new Series(text, request);
    notes = List.copyOf(series.notes);
    int size = series.values.length;
    boolean newestFirst = series.arguments[size - 1] < series.arguments[0];
    double[] t = new double[size];
    double[] v = new double[size];
    int count = 0;
    for (int i = 0; i < size; i++) {
      int row = newestFirst ? size - 1 - i : i;
      double time = series.arguments[row];
      double value = series.values[row];
      if (count > 0 && time < t[count - 1]) {
        throw Series.refusal(
            series.rows.get(row),
            "the time goes back from "
                + (Numbers.exact(t[count - 1]) + " s to " + Numbers.exact(time))
                + " s; sort the rows, and give a time zone if the clocks changed");
      }
      if (count > 0 && time == t[count - 1] && value == v[count - 1]) {
        continue;
      }
      if (count > 1 && time == t[count - 2]) {
        throw Series.refusal(
            series.rows.get(row),
            "is the third value at " + Numbers.exact(time) + " s; the times need more digits");
      }
      // The middle of three equal values is no corner, and would only cost a restart.
      count -= count > 1 && value == v[count - 1] && value == v[count - 2] ? 1 : 0;
      t[count] = time;
      v[count++] = value;
    }
    // A step that ends on a jump must see the old value, and the next the new one at that same
    // time. A ramp too brief to matter gives each a time of its own.
    for (int i = 1; i < count; i++) {
      if (t[i] == t[i - 1]) {
        double room = i > 1 ? (t[i] - t[i - 2]) / 2 : Double.POSITIVE_INFINITY;
        t[i - 1] -= Math.min(room, JUMP * Math.abs(t[i]));
      }
    }
    times = Arrays.copyOf(t, count);
    values = Arrays.copyOf(v, count);
  }

  /** Returns the rows left out and the units converted. */
  public List<String> notes() {
    return notes;
  }

  /** Says why a run of this duration would go outside the table, if it would. */
  public Optional<String> shortfall(double duration) {
    double last = times[times.length - 1];
    if (!holds && times[0] > 0) {
      return Optional.of(
          "the table starts at "
              + Numbers.exact(times[0])
              + " s, after the run does; add start: first to begin the run there, or outside: hold"
              + " to use its first value until then");
    }
    if (!holds && last < duration * (1 - 1e-12)) {
      return Optional.of(
          "the table ends at "
              + (Numbers.exact(last) + " s, before run.duration, " + Numbers.exact(duration))
              + " s; shorten the run, or add outside: hold to keep its last value");
    }
    return Optional.empty();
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
