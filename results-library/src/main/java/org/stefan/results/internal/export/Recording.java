package org.stefan.results.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stefan.api.Numbers;
import org.stefan.results.internal.request.Refusal;
import org.stefan.simulation.Column;
import org.stefan.simulation.Sample;
import org.stefan.simulation.SignalInfo;
import org.stefan.simulation.Simulation;

/** A run's output rows and temperature profiles, held in memory until they are exported. */
public final class Recording implements Consumer<Sample> {
  /** 160 MB of doubles. */
  private static final long MOST_VALUES = 20_000_000;

  /** Writing makes copies. */
  private static final int BYTES_PER_VALUE = 3 * Double.BYTES;

  private static final int FORMAT_VERSION = 1;

  private final String[] columns;
  private final double[][] trajectory;
  private final double[] profile;
  private final double[] field;

  /** Where the whole bar's temperatures are taken: nowhere, unless it has a second phase. */
  private final double[] positions;

  private final double[] bar;
  private int rows;

  /**
   * Makes room for the whole run.
   *
   * @param points how many temperatures to keep at each time
   * @throws org.stefan.simulation.InvalidScenarioException if that is more than may be held
   */
  public Recording(Simulation simulation, int points) {
    columns =
        Stream.concat(
                simulation.columns().stream().map(Column::key),
                simulation.signals().stream().map(SignalInfo::key))
            .toArray(String[]::new);
    double expected = Math.floor(simulation.duration() / simulation.outputEvery() * (1 + 1e-9)) + 1;
    positions =
        simulation.body().farPhase().isEmpty()
            ? new double[0]
            : evenly(points, simulation.length());
    double values = expected * ((double) columns.length + points + positions.length);
    long affordable = Runtime.getRuntime().maxMemory() / BYTES_PER_VALUE;
    if (values > Math.min(MOST_VALUES, affordable)) {
      String limit =
          values > MOST_VALUES
              ? "at most " + MOST_VALUES + " are allowed"
              : "the JVM's memory (-Xmx in STEFAN_OPTS) holds " + affordable;
      throw Refusal.of(
          "--export",
          "run.output_every",
          Numbers.exact(simulation.outputEvery()),
          "gives "
              + Numbers.exact(expected)
              + " rows with "
              + (points + positions.length)
              + " temperatures each, "
              + Numbers.exact(values)
              + " values in all; "
              + limit
              + ". Raise it, or lower --export-points");
    }
    int room = (int) expected;
    trajectory = new double[columns.length][room];
    profile = new double[points];
    field = new double[room * points];
    bar = new double[room * positions.length];
  }

  private static double[] evenly(int points, double end) {
    return IntStream.range(0, points).mapToDouble(j -> end * (j / (points - 1.0))).toArray();
  }

  @Override
  public void accept(Sample sample) {
    for (int i = 0; i < columns.length; i++) {
      trajectory[i][rows] = sample.get(columns[i]);
    }
    sample.profile(profile);
    System.arraycopy(profile, 0, field, rows * profile.length, profile.length);
    for (int j = 0; j < positions.length; j++) {
      bar[rows * positions.length + j] = sample.temperature(positions[j]);
    }
    rows++;
  }

  List<NamedArray> arrays() {
    List<NamedArray> arrays = new ArrayList<>();
    arrays.add(new NamedArray("format_version", new double[] {FORMAT_VERSION}, 1, 0));
    for (int i = 0; i < columns.length; i++) {
      arrays.add(new NamedArray(columns[i], trajectory[i], rows, 0));
    }
    int points = profile.length;
    arrays.add(new NamedArray("fraction", evenly(points, 1), points, 0));
    arrays.add(new NamedArray("temperature", field, rows, points));
    if (positions.length > 0) {
      arrays.add(new NamedArray("x", positions, points, 0));
      arrays.add(new NamedArray("bar_temperature", bar, rows, points));
    }
    return arrays;
  }
}
