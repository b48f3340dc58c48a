package org.stefan.results.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.stefan.results.internal.report.SeriesThinner;

/**
 * One quantity of a run, in memory that does not grow with it: its first and last periods as they
 * are, and the whole as a period mean with an envelope.
 */
public final class Trace {
  /** Without a probe, a line that travels its range so many times would be drawn as a block. */
  private static final double BUSY = 120;

  private static final int MEANS = 300;

  /** Points in order of time. A mean has the extremes about it; a sample is its own. */
  @SuppressWarnings("ArrayRecordComponent") // Points of a plot, never compared.
  public record Points(double[] time, double[] value, double[] low, double[] high) {
    /** Returns the value at a time, by straight lines, and held beyond the ends. */
    public double at(double when) {
      int found = Arrays.binarySearch(time, when);
      int after = found >= 0 ? found : -found - 1;
      if (after == 0 || after == time.length) {
        return time.length == 0 ? Double.NaN : value[Math.min(after, time.length - 1)];
      }
      double weight = (when - time[after - 1]) / (time[after] - time[after - 1]);
      return (1 - weight) * value[after - 1] + weight * value[after];
    }

    /** Returns the points up to a time. */
    public Points until(double end) {
      int size = (int) Arrays.stream(time).filter(t -> t <= end).count();
      return new Points(
          Arrays.copyOf(time, size),
          Arrays.copyOf(value, size),
          Arrays.copyOf(low, size),
          Arrays.copyOf(high, size));
    }
  }

  private final Sampling sampling;
  private final SeriesThinner thinned = new SeriesThinner();
  private final double[] first;
  private final double[] ring;
  private final List<double[]> means = new ArrayList<>();
  private long count;
  private long nextMean;
  private double travel;
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;
  private double recentLow = Double.POSITIVE_INFINITY;
  private double recentHigh = Double.NEGATIVE_INFINITY;

  public Trace(Sampling sampling) {
    this.sampling = sampling;
    first = new double[sampling.first()];
    ring = new double[sampling.last()];
    nextMean = sampling.perPeriod();
  }

  /** Adds the next sample. One that is not finite leaves a gap. */
  public void add(double value) {
    thinned.add(count * sampling.every(), value);
    if (count < first.length) {
      first[(int) count] = value;
    }
    if (Double.isFinite(value)) {
      travel += count > 0 && Double.isFinite(back(0)) ? Math.abs(value - back(0)) : 0;
      lowest = Math.min(lowest, value);
      highest = Math.max(highest, value);
      recentLow = Math.min(recentLow, value);
      recentHigh = Math.max(recentHigh, value);
    }
    ring[(int) (count++ % ring.length)] = value;
    if (count == nextMean) {
      means.add(lastPeriod());
      recentLow = Double.POSITIVE_INFINITY;
      recentHigh = Double.NEGATIVE_INFINITY;
      // Closer at first, where the transient is, or the whole of a run that ends early.
      nextMean +=
          Math.max(
              1,
              Math.min(sampling.total() / MEANS, Math.max(sampling.perPeriod() / 8, count / 40)));
    }
  }

  /** Returns the sample so many before the latest. */
  private double back(int samples) {
    return ring[(int) ((count - 1 - samples) % ring.length)];
  }

  /**
   * Returns the middle of the latest period, its mean, and the extremes in it or since the last
   * mean.
   */
  private double[] lastPeriod() {
    int samples = sampling.perPeriod();
    double[] period = {(count - 0.5 * (samples + 1)) * sampling.every(), 0, recentLow, recentHigh};
    for (int i = 0; i < samples; i++) {
      period[1] += back(i) / samples;
      period[2] = Math.min(period[2], back(i));
      period[3] = Math.max(period[3], back(i));
    }
    return period;
  }

  /** Returns whether the line has too many swings to be drawn as it is. */
  public boolean dense() {
    return count > first.length && (sampling.probed() || travel > BUSY * (highest - lowest));
  }

  /** Returns whether every sample up to a time is kept. */
  boolean keepsStart(double until) {
    return count <= first.length || until < first.length * sampling.every();
  }

  boolean reaches(double end) {
    return count > 0 && count * sampling.every() > end - sampling.period();
  }

  public double lowest() {
    return lowest;
  }

  public double highest() {
    return highest;
  }

  /** Returns the whole line, thinned so that peaks keep their height. */
  public SeriesThinner whole() {
    return thinned;
  }

  /** Returns the period means, each at the middle of its period. */
  public Points means() {
    List<double[]> all = new ArrayList<>(means);
    if (!means.isEmpty() && lastPeriod()[0] > means.get(means.size() - 1)[0]) {
      all.add(lastPeriod());
    }
    IntFunction<double[]> column = i -> all.stream().mapToDouble(row -> row[i]).toArray();
    return new Points(column.apply(0), column.apply(1), column.apply(2), column.apply(3));
  }

  /** Returns the samples between two times if they are kept, and else the period means. */
  Points between(double from, double to) {
    Points end = end();
    if (end.time().length > 0 && from >= end.time()[0]) {
      return end;
    }
    return (keepsStart(to) ? start() : means()).until(to);
  }

  /** Returns the samples of the first periods. */
  public Points start() {
    return samples(0, Arrays.copyOf(first, (int) Math.min(count, first.length)));
  }

  /** Returns the samples of the last periods. */
  public Points end() {
    double[] values = new double[(int) Math.min(count, ring.length)];
    Arrays.setAll(values, i -> back(values.length - 1 - i));
    return samples(count - values.length, values);
  }

  private Points samples(long from, double[] values) {
    double[] times = new double[values.length];
    Arrays.setAll(times, i -> (from + i) * sampling.every());
    return new Points(times, values, values, values);
  }
}
