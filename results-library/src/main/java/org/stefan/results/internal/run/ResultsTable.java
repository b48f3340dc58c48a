package org.stefan.results.internal.run;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stefan.results.internal.files.CsvTable;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Summary;

/** Writes {@code results.csv}: the run's number, the varied keys, then the summary's fields. */
public final class ResultsTable implements AutoCloseable {
  public static final String NAME = "results.csv";

  private final CsvTable table;

  /** Writes the header at once. Closing the table closes the stream. */
  public ResultsTable(OutputStream out, List<String> keys) {
    table = new CsvTable(out, header(keys));
  }

  /** Returns the names of all columns. */
  public static List<String> header(List<String> keys) {
    List<String> header = new ArrayList<>(List.of("run"));
    header.addAll(keys);
    header.addAll(SummaryFields.of(new Summary(Outcome.COMPLETED, "", Map.of())).keySet());
    return header;
  }

  /** Adds a run, with the values of the varied keys as a scenario would give them. */
  public void row(int run, List<String> values, Summary summary) {
    List<@Nullable Object> cells = new ArrayList<>();
    cells.add(run);
    cells.addAll(values);
    cells.addAll(SummaryFields.of(summary).values());
    table.row(cells);
  }

  @Override
  public void close() {
    table.close();
  }
}
