package org.stefan.results.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stefan.results.internal.files.CsvTable;
import org.stefan.results.internal.files.Json;
import org.stefan.results.internal.files.Provenance;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.results.internal.report.Report;
import org.stefan.validation.ConvergenceResult;
import org.stefan.validation.Refined;
import org.stefan.validation.WorkPoint;

/** Writes the numbers of a convergence study. */
public final class ConvergenceFiles {
  private static final String STUDIES = "convergence.csv";
  private static final String WORK = "work-precision.csv";
  private static final String SUMMARY = "convergence.json";

  /** All that {@code converge} writes. */
  public static final List<String> NAMES =
      List.of(STUDIES, StudyFiles.LEVELS, WORK, SUMMARY, "scenario.yaml", Report.FILE);

  private static final int FORMAT_VERSION = 1;
  private static final String WORK_COLUMNS =
      "solver,integrator,nodes,tolerance,step,error,seconds,steps";

  private ConvergenceFiles() {}

  /** Writes the tables and the summary, for a wanted accuracy in m. */
  public static void write(
      ConvergenceResult result, double accuracy, Provenance provenance, ResultFolder folder) {
    StudyFiles.write(List.of(result.inSpace(), result.inTime()), STUDIES, folder);
    try (CsvTable table = StudyFiles.open(folder, WORK, WORK_COLUMNS)) {
      result.work().forEach(point -> table.row(fields(point).values().stream().toList()));
    }
    Map<String, @Nullable Object> json = provenance.json(FORMAT_VERSION);
    json.put("exact", result.exact());
    json.put("reference", result.reference());
    json.put("resolution", result.resolution());
    json.put("error", result.error());
    json.put("richardson_space", result.estimateInSpace());
    json.put("richardson_time", result.estimateInTime());
    json.put("accuracy", accuracy);
    json.put("cheapest", result.cheapest(accuracy).map(ConvergenceFiles::fields));
    json.put("warnings", result.warnings());
    folder.write(SUMMARY, Json.pretty(json));
  }

  private static Map<String, @Nullable Object> fields(WorkPoint point) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    Double nodes = point.settings().get(Refined.NODES.key());
    fields.put("solver", point.solver());
    fields.put("integrator", point.integrator());
    fields.put("nodes", nodes == null ? null : nodes.intValue());
    fields.put("tolerance", point.settings().get(Refined.TOLERANCE.key()));
    fields.put("step", point.settings().get(Refined.STEP.key()));
    fields.put("error", point.error());
    fields.put("seconds", point.seconds());
    fields.put("steps", point.steps());
    return fields;
  }
}
