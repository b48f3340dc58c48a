package org.stefan.results.internal.run;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.Consumer;
import org.stefan.results.internal.files.CsvTable;
import org.stefan.simulation.Column;
import org.stefan.simulation.Sample;
import org.stefan.simulation.Simulation;

/** Writes {@code trajectory.csv}. Rows go to the disk as they come. */
public final class Trajectory implements Consumer<Sample>, AutoCloseable {
  private final CsvTable table;
  private final Column[] present;
  private final double[] cells = new double[Column.values().length];

  /** Writes the header at once. Closing the trajectory closes the stream. */
  public Trajectory(Simulation simulation, OutputStream out) {
    table = new CsvTable(out, Arrays.stream(Column.values()).map(Column::key).toList());
    present = simulation.columns().toArray(new Column[0]);
    Arrays.fill(cells, Double.NaN);
  }

  @Override
  public void accept(Sample sample) {
    for (Column column : present) {
      cells[column.ordinal()] = sample.get(column);
    }
    table.row(cells);
  }

  @Override
  public void close() {
    table.close();
  }
}
