package org.stefan.results.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stefan.api.Numbers;
import org.stefan.simulation.Column;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Problem;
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
  private int rows;

  /**
   * Makes room for the whole run.
   *
   * @param points how many temperatures to keep at each time
   * @throws InvalidScenarioException if that is more than may be held
   */
  public Recording(Simulation simulation, int points) {
    columns =
        Stream.concat(
                simulation.columns().stream().map(Column::key),
                simulation.signals().stream().map(SignalInfo::key))
            .toArray(String[]::new);
    double expected = Math.floor(simulation.duration() / simulation.outputEvery() * (1 + 1e-9)) + 1;
    double values = expected * ((double) columns.length + points);
    long affordable = Runtime.getRuntime().maxMemory() / BYTES_PER_VALUE;
    if (values > Math.min(MOST_VALUES, affordable)) {
      String limit =
          values > MOST_VALUES
              ? "at most " + MOST_VALUES + " are allowed"
              : "the JVM's memory (-Xmx in STEFAN_OPTS) holds " + affordable;
      throw new InvalidScenarioException(
          List.of(
              new Problem(
                  "--export",
                  "run.output_every",
                  Numbers.exact(simulation.outputEvery()),
                  "gives "
                      + Numbers.exact(expected)
                      + " rows with "
                      + points
                      + " temperatures each, "
                      + Numbers.exact(values)
                      + " values in all; "
                      + limit
                      + ". Raise it, or lower --export-points")));
    }
    int room = (int) expected;
    trajectory = new double[columns.length][room];
    profile = new double[points];
    field = new double[room * points];
  }

  @Override
  public void accept(Sample sample) {
    for (int i = 0; i < columns.length; i++) {
      trajectory[i][rows] = sample.get(columns[i]);
    }
    sample.profile(profile);
    System.arraycopy(profile, 0, field, rows * profile.length, profile.length);
    rows++;
  }

  List<NamedArray> arrays() {
    List<NamedArray> arrays = new ArrayList<>();
    arrays.add(new NamedArray("format_version", new double[] {FORMAT_VERSION}, 1, 0));
    for (int i = 0; i < columns.length; i++) {
      arrays.add(new NamedArray(columns[i], trajectory[i], rows, 0));
    }
    int points = profile.length;
    double[] fractions = IntStream.range(0, points).mapToDouble(j -> j / (points - 1.0)).toArray();
    arrays.add(new NamedArray("fraction", fractions, points, 0));
    arrays.add(new NamedArray("temperature", field, rows, points));
    return arrays;
  }
}
