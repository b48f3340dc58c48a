package org.stefan.results.internal.tune;

import java.util.Arrays;
import org.stefan.simulation.Column;

/** The measured rows of one quantity. */
final class Rows {
  final Column column;
  final double[] time;
  final double[] value;

  /** The index of the first row among the residuals of all quantities. */
  final int from;

  /** The largest distance of a value from the mean, or else the values' own size. */
  final double spread;

  Rows(Column column, double[] time, double[] value, int from) {
    this.column = column;
    this.time = time;
    this.value = value;
    this.from = from;
    double mean = Arrays.stream(value).average().orElse(0);
    double widest = Arrays.stream(value).map(one -> Math.abs(one - mean)).max().orElse(0);
    spread = widest > 1e-9 * Math.abs(mean) ? widest : mean != 0 ? Math.abs(mean) : 1;
  }

  int to() {
    return from + time.length;
  }

  String key() {
    return column == Column.INTERFACE ? "measured.interface" : "measured." + column.key();
  }

  String unit() {
    return column == Column.INTERFACE ? "m" : "K";
  }

  /** Returns the RMS of this quantity's residuals. */
  double misfit(double[] residuals) {
    return Math.sqrt(
        Arrays.stream(residuals, from, to()).map(gap -> gap * gap).average().orElse(0));
  }

  /** Returns the misfit, but no less than a run's own error, under which it means nothing. */
  double scatter(double[] residuals) {
    return Math.hypot(misfit(residuals), 1e-7 * spread);
  }

  /** Returns the correlation of each residual with the next. */
  double persistence(double[] residuals) {
    double sum = 0;
    for (int i = from + 1; i < to(); i++) {
      sum += residuals[i] * residuals[i - 1];
    }
    return sum / (time.length * Math.pow(scatter(residuals), 2));
  }
}
