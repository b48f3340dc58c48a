package org.stefan.results.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.stefan.results.internal.report.FieldThinner;
import org.stefan.results.internal.report.TemperatureField;
import org.stefan.simulation.Column;
import org.stefan.simulation.Sample;
import org.stefan.simulation.Simulation;

/** A run's temperatures, kept as a {@link Trace} keeps one quantity. */
public final class FieldTrace {
  private static final int NEAR = 33;
  private static final int FAR = 16;

  private final Simulation simulation;
  private final Sampling sampling;
  private final int far;
  private final double[] near = new double[NEAR];

  /** Under a probe, the mean of each period; else every profile. */
  private final FieldThinner whole;

  /** A row is the time, the front's position, then the temperatures. */
  private final List<double[]> first = new ArrayList<>();

  private final double[][] ring;
  private long count;

  public FieldTrace(Simulation simulation, Sampling sampling) {
    this.simulation = simulation;
    this.sampling = sampling;
    far = simulation.body().farPhase().isPresent() ? FAR : 0;
    whole = new FieldThinner(NEAR + far);
    ring = new double[sampling.last()][2 + NEAR + far];
  }

  public void add(Sample sample) {
    double[] row = ring[(int) (count++ % ring.length)];
    row[0] = sample.get(Column.TIME);
    row[1] = sample.get(Column.INTERFACE);
    sample.profile(near);
    System.arraycopy(near, 0, row, 2, NEAR);
    for (int i = NEAR; i < NEAR + far; i++) {
      row[2 + i] = sample.temperature(position(i, row[1]));
    }
    if (!sampling.probed()) {
      addTo(whole, row);
      return;
    }
    if (count <= sampling.first()) {
      first.add(row.clone());
    }
    if (count % sampling.perPeriod() == 0) {
      addTo(whole, meanOfLastPeriod());
    }
  }

  private double position(int point, double front) {
    return point < NEAR
        ? front * point / (NEAR - 1)
        : front + (simulation.length() - front) * Math.pow((point - NEAR + 1.0) / far, 2);
  }

  /** The mean is taken at fixed x: one at fixed x/s would mix the front's swing into it. */
  private double[] meanOfLastPeriod() {
    double[][] period = last(sampling.perPeriod()).toArray(new double[0][]);
    double[] mean = new double[2 + NEAR + far];
    for (double[] row : period) {
      mean[0] += row[0] / period.length;
      mean[1] += row[1] / period.length;
    }
    for (int i = 0; i < NEAR + far; i++) {
      double x = position(i, mean[1]);
      for (double[] row : period) {
        mean[2 + i] += temperature(row, x) / period.length;
      }
    }
    return mean;
  }

  private double temperature(double[] row, double x) {
    double front = row[1];
    double point =
        x < front
            ? (NEAR - 1) * x / front
            : NEAR
                - 1
                + far
                    * Math.sqrt(
                        (x - front) / Math.max(Double.MIN_NORMAL, simulation.length() - front));
    int below = Math.min(NEAR + far - 2, (int) point);
    return row[2 + below] + (point - below) * (row[3 + below] - row[2 + below]);
  }

  private List<double[]> last(int rows) {
    return LongStream.range(Math.max(0, count - rows), count)
        .mapToObj(i -> ring[(int) (i % ring.length)])
        .toList();
  }

  /** Returns the figure. A long periodic run shows its start up to a time, its mean and its end. */
  public TemperatureField figure(double startUntil) {
    String title = "Temperature T(x, t)";
    TemperatureField field;
    if (sampling.probed() && count > sampling.first()) {
      field =
          field(
                  title + ", the start",
                  thinned(first.stream().filter(row -> row[0] <= startUntil).toList()))
              .view("Temperature, period mean", whole, true)
              .view("Temperature, the last periods", thinned(last(ring.length)), false);
    } else {
      field = field(title, sampling.probed() ? thinned(first) : whole);
    }
    return simulation.medium().freezing() ? field.freezing() : field;
  }

  private TemperatureField field(String title, FieldThinner profiles) {
    return new TemperatureField(
            title, profiles, simulation.length(), simulation.medium().temperature(0), "°C")
        .beyondFront(far);
  }

  private FieldThinner thinned(List<double[]> rows) {
    FieldThinner profiles = new FieldThinner(NEAR + far);
    rows.forEach(row -> addTo(profiles, row));
    return profiles;
  }

  private static void addTo(FieldThinner profiles, double[] row) {
    profiles.add(row[0], row[1], Arrays.copyOfRange(row, 2, row.length));
  }
}
