package org.stefan.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A finished run with its rows in memory. For a long run, give {@link Simulation} an observer. */
public final class Result {
  private final Map<String, double[]> columns;
  private final Summary summary;

  private Result(Map<String, double[]> columns, Summary summary) {
    this.columns = columns;
    this.summary = summary;
  }

  static Result of(Simulation simulation) {
    Column[] fixed = simulation.columns().toArray(new Column[0]);
    List<String> keys =
        Stream.concat(
                Stream.of(fixed).map(Column::key),
                simulation.signals().stream().map(SignalInfo::key))
            .toList();
    DoubleStream.Builder[] rows = new DoubleStream.Builder[keys.size()];
    Arrays.setAll(rows, i -> DoubleStream.builder());
    Summary summary =
        simulation.run(
            sample -> {
              for (int i = 0; i < rows.length; i++) {
                rows[i].add(i < fixed.length ? sample.get(fixed[i]) : sample.get(keys.get(i)));
              }
            });
    Map<String, double[]> columns = new HashMap<>();
    for (int i = 0; i < rows.length; i++) {
      columns.put(keys.get(i), rows[i].build().toArray());
    }
    return new Result(columns, summary);
  }

  public Summary summary() {
    return summary;
  }

  /**
   * Returns a copy of a column, one value for each output time.
   *
   * @throws NoSuchElementException unless it is one of {@link Simulation#columns}
   */
  public double[] column(Column column) {
    return column(column.key());
  }

  /**
   * Returns a copy of the column or signal under a header of trajectory.csv.
   *
   * @throws NoSuchElementException if the run has none of that name
   */
  public double[] column(String key) {
    double[] values = columns.get(key);
    if (values == null) {
      throw new NoSuchElementException("this run has no " + key);
    }
    return values.clone();
  }
}
