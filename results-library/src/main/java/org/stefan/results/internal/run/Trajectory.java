package org.stefan.results.internal.run;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.stefan.results.internal.files.CsvTable;
import org.stefan.simulation.Column;
import org.stefan.simulation.Sample;
import org.stefan.simulation.SignalInfo;
import org.stefan.simulation.Simulation;

/** Writes {@code trajectory.csv}. Rows go to the disk as they come. */
public final class Trajectory implements Consumer<Sample>, AutoCloseable {
  private final CsvTable table;
  private final Column[] present;
  private final List<String> signals;
  private final double[] cells;

  /** Writes the header at once. Closing the trajectory closes the stream. */
  public Trajectory(Simulation simulation, OutputStream out) {
    signals = simulation.signals().stream().map(SignalInfo::key).toList();
    table =
        new CsvTable(
            out,
            Stream.concat(Stream.of(Column.values()).map(Column::key), signals.stream()).toList());
    cells = new double[Column.values().length + signals.size()];
    present = simulation.columns().toArray(new Column[0]);
    Arrays.fill(cells, Double.NaN);
  }

  @Override
  public void accept(Sample sample) {
    for (Column column : present) {
      cells[column.ordinal()] = sample.get(column);
    }
    for (int i = 0; i < signals.size(); i++) {
      cells[cells.length - signals.size() + i] = sample.get(signals.get(i));
    }
    table.row(cells);
  }

  @Override
  public void close() {
    table.close();
  }
}
