package org.stefan.results.internal.compare;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.stefan.results.internal.report.SeriesThinner;
import org.stefan.simulation.Column;
import org.stefan.simulation.Sample;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Watcher;

/** What the plots show of one run, gathered in memory that does not grow with it. */
final class Track {
  static final List<Column> COLUMNS =
      List.of(Column.INTERFACE, Column.OUTPUT, Column.FLUX, Column.WALL_TEMPERATURE);

  /** So many samples of a period give the mean of all its lower harmonics exactly. */
  private static final int PER_PERIOD = 32;

  private static final int LEAST_SAMPLES = 2000;
  private static final int MEANS = 500;

  /** The period mean of s, at no more than about {@link #MEANS} times. */
  final DoubleStream.Builder times = DoubleStream.builder();

  final DoubleStream.Builder means = DoubleStream.builder();

  final Map<Column, SeriesThinner> series = new EnumMap<>(Column.class);
  final Watcher watcher;

  private final double[] window;
  private final long stride;
  private long count;

  /** Only a detailed track keeps the {@link #COLUMNS}. */
  Track(Simulation simulation, boolean detailed) {
    double every = simulation.duration() / LEAST_SAMPLES;
    double period = simulation.probePeriod();
    boolean averaged = period > 0 && period < simulation.duration();
    window = new double[averaged ? (int) Math.max(PER_PERIOD, Math.ceil(period / every)) : 1];
    every = averaged ? period / window.length : every;
    stride = (long) Math.ceil(simulation.duration() / every / MEANS);
    for (Column column : COLUMNS) {
      if (detailed && simulation.columns().contains(column)) {
        series.put(column, new SeriesThinner());
      }
    }
    watcher = new Watcher(every, this::add);
  }

  private void add(Sample sample) {
    double time = sample.get(Column.TIME);
    series.forEach((column, points) -> points.add(time, sample.get(column)));
    window[(int) (count % window.length)] = sample.get(Column.INTERFACE);
    if (count++ % stride == 0) {
      times.add(time);
      means.add(Arrays.stream(window).limit(count).average().orElseThrow());
    }
  }
}
