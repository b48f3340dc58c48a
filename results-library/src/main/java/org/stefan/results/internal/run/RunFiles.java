package org.stefan.results.internal.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stefan.results.internal.files.CsvTable;
import org.stefan.results.internal.files.Json;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.simulation.Column;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Sample;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Summary;
import org.stefan.simulation.Watcher;

/** Runs a simulation into a folder. Rows go to the disk as they come. */
public final class RunFiles {
  public static final List<String> NAMES =
      List.of("trajectory.csv", "summary.json", "scenario.yaml", "report.html");

  private static final int FORMAT_VERSION = 1;

  private RunFiles() {}

  /**
   * Writes the files of {@link #NAMES}, for the caller to commit. An observer sees each row too.
   */
  public static Summary write(
      Simulation simulation,
      String name,
      ResultFolder folder,
      @Nullable Consumer<Sample> observer) {
    folder.write("scenario.yaml", simulation.scenario().toYaml());
    RunReport report = new RunReport(simulation);
    Summary summary;
    try (CsvTable table =
        new CsvTable(
            folder.open("trajectory.csv"),
            Arrays.stream(Column.values()).map(Column::key).toList())) {
      Column[] present = simulation.columns().toArray(new Column[0]);
      double[] cells = new double[Column.values().length];
      Arrays.fill(cells, Double.NaN);
      Watcher rows =
          new Watcher(
              simulation.outputEvery(),
              sample -> {
                for (Column column : present) {
                  cells[column.ordinal()] = sample.get(column);
                }
                table.row(cells);
                if (observer != null) {
                  observer.accept(sample);
                }
              });
      summary = simulation.run(List.of(rows, report.watcher()));
    }
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("format_version", FORMAT_VERSION);
    json.putAll(fields(summary));
    folder.write("summary.json", Json.pretty(json));
    report.finish(name, summary).writeTo(folder.open("report.html"));
    return summary;
  }

  /** Returns a summary's fields in the order of the result files; null where one does not apply. */
  public static Map<String, @Nullable Object> fields(Summary summary) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("outcome", summary.outcome().key());
    fields.put("reason", summary.reason().isEmpty() ? null : summary.reason());
    for (Metric metric : Metric.values()) {
      fields.put(metric.key(), summary.metrics().get(metric));
    }
    summary.find(Metric.STEPS).ifPresent(steps -> fields.put(Metric.STEPS.key(), (long) steps));
    return fields;
  }
}
