package org.stefan.results.internal.tune;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stefan.results.internal.files.CsvTable;
import org.stefan.results.internal.files.Json;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.results.internal.report.Report;

/** Writes a search for programs to read. */
public final class TuneFiles {
  public static final List<String> NAMES =
      List.of("tuned.json", "scenario.yaml", "trials.csv", Report.FILE);

  private static final int FORMAT_VERSION = 1;

  private TuneFiles() {}

  /** Writes all the files, for the caller to commit. */
  public static void write(Search search, String name, ResultFolder folder) {
    writeBest(search, folder);
    List<String> header = new ArrayList<>(List.of("trial"));
    search.space.keys.forEach(free -> header.add(free.key()));
    header.addAll(List.of(search.goal.name(), "lost_runs", "failure"));
    try (CsvTable table = new CsvTable(folder.open("trials.csv"), header)) {
      for (int i = 0; i < search.trials.size(); i++) {
        Trial trial = search.trials.get(i);
        List<Object> row = new ArrayList<>(List.of(i));
        row.addAll(trial.values());
        row.addAll(List.of(finite(trial.value()), trial.lost(), trial.failure()));
        table.row(row);
      }
    }
    new TuneReport(search).page(name).save(folder, search.provenance);
  }

  static void writeBest(Search search, ResultFolder folder) {
    search.scenario().ifPresent(scenario -> folder.write("scenario.yaml", scenario.toYaml()));
    folder.write("tuned.json", Json.pretty(json(search)));
  }

  private static Map<String, @Nullable Object> json(Search search) {
    Map<String, @Nullable Object> json = search.provenance.json(FORMAT_VERSION);
    json.put("values", search.values());
    json.put("finished", search.finished());
    json.put("metric", search.goal.name());
    json.put("goal", search.goal.maximizes() ? "maximize" : "minimize");
    json.put("best", search.value());
    json.put("lost_runs", search.lostRuns());
    json.put("runs", search.runs());
    json.put("seeds", search.effort.seeds());
    json.put("seed", search.effort.seed());
    Map<String, Object> ranges = new LinkedHashMap<>();
    search.space.keys.forEach(free -> ranges.put(free.key(), List.of(free.low(), free.high())));
    json.put("ranges", ranges);
    json.put(
        "other_seeds",
        Optional.ofNullable(search.recheck)
            .map(trial -> Json.map("mean", finite(trial.value()), "lost_runs", trial.lost())));
    Optional<Uncertainty> uncertainty = Optional.ofNullable(search.uncertainty);
    Map<String, Object> errors = new LinkedHashMap<>();
    search.errors().forEach((key, error) -> errors.put(key, finite(error)));
    json.put("standard_errors", uncertainty.map(known -> errors));
    json.put("correlations", uncertainty.map(known -> List.of(known.correlations)));
    json.put("warnings", search.warnings());
    return json;
  }

  private static Optional<Double> finite(double value) {
    return Optional.of(value).filter(Double::isFinite);
  }
}
