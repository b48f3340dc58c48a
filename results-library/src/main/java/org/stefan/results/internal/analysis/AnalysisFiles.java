package org.stefan.results.internal.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Medium;
import org.stefan.results.internal.files.CsvTable;
import org.stefan.results.internal.files.Json;
import org.stefan.results.internal.files.Provenance;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.results.internal.report.Report;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Summary;
import org.stefan.validation.analysis.Analysis;
import org.stefan.validation.analysis.Decay;
import org.stefan.validation.analysis.ErrorScaling;
import org.stefan.validation.analysis.FilterLimit;
import org.stefan.validation.analysis.Finding;
import org.stefan.validation.analysis.PeriodicLoop;
import org.stefan.validation.analysis.SteadyError;
import org.stefan.validation.analysis.Theory;

/** Writes an analysis for programs to read. */
public final class AnalysisFiles {
  private static final String AVERAGE = "average.csv";
  private static final String SPECTRUM = "spectrum.csv";
  private static final String SCALING = "scaling.csv";

  public static final List<String> NAMES =
      List.of(
          "analysis.json",
          AVERAGE,
          SPECTRUM,
          SCALING,
          OrbitFiles.TABLE,
          "scenario.yaml",
          Report.FILE);

  private static final int FORMAT_VERSION = 1;

  private AnalysisFiles() {}

  /** Writes the files of {@link #NAMES} but the report, for the caller to commit. */
  public static void write(
      Analysis analysis, Simulation simulation, Provenance provenance, ResultFolder folder) {
    folder.write("analysis.json", Json.pretty(json(analysis, provenance)));
    OrbitFiles.writeTable(analysis.periodicLoop().flatMap(PeriodicLoop::orbit), folder);
    writeAverage(analysis.decay(), simulation.medium(), folder);
    try (CsvTable table =
        new CsvTable(folder.open(SPECTRUM), List.of("real", "imaginary", "origin"))) {
      analysis
          .spectrum()
          .forEach(root -> table.row(List.of(root.real(), root.imaginary(), root.origin().key())));
    }
    List<String> header =
        List.of(
            "varied",
            "amplitude",
            "frequency",
            "interface_error",
            "output_error",
            "residual",
            "start",
            "failure");
    try (CsvTable table = new CsvTable(folder.open(SCALING), header)) {
      for (ErrorScaling study : analysis.scaling()) {
        for (SteadyError run : study.runs()) {
          table.row(
              List.of(
                  study.key(),
                  run.amplitude(),
                  run.frequency(),
                  run.interfaceError(),
                  run.outputError(),
                  run.residual(),
                  run.start().key(),
                  run.failure()));
        }
      }
    }
  }

  /** Writes the files of a loop that has no average system, but the report. */
  public static void write(PeriodicLoop loop, Provenance provenance, ResultFolder folder) {
    // Those of an earlier analysis would pass for this one's.
    Stream.of(AVERAGE, SPECTRUM, SCALING).forEach(folder::remove);
    Map<String, @Nullable Object> json = provenance.json(FORMAT_VERSION);
    OrbitFiles.addTo(json, Optional.of(loop));
    json.put("notes", loop.notes());
    folder.write("analysis.json", Json.pretty(json));
    OrbitFiles.writeTable(loop.orbit(), folder);
  }

  private static void writeAverage(Decay decay, Medium medium, ResultFolder folder) {
    List<double[]> columns =
        List.of(
            decay.time(),
            decay.interfacePosition(),
            Arrays.stream(decay.wallSpeed()).map(medium::flux).toArray(),
            decay.squaredNorm(),
            decay.lyapunov(),
            decay.weightedLyapunov());
    try (CsvTable table =
        new CsvTable(folder.open(AVERAGE), List.of("t", "s", "flux", "squared_norm", "V", "W"))) {
      IntStream.range(0, columns.get(0).length)
          .forEach(
              i ->
                  table.row(
                      columns.stream()
                          .mapToDouble(column -> i < column.length ? column[i] : Double.NaN)
                          .toArray()));
    }
  }

  private static Map<String, @Nullable Object> json(Analysis analysis, Provenance provenance) {
    Theory theory = analysis.theory();
    Decay decay = analysis.decay();
    Map<String, @Nullable Object> json = provenance.json(FORMAT_VERSION);
    Summary own = analysis.scenarioRun();
    Map<String, Object> scenario = new LinkedHashMap<>();
    scenario.put("outcome", own.outcome().key());
    scenario.put("end_time", own.find(Metric.END_TIME));
    scenario.put("settling_time", own.find(Metric.SETTLING_TIME));
    json.put("scenario", scenario);
    OrbitFiles.addTo(json, analysis.periodicLoop());
    json.put("stable", analysis.stable());
    json.put("outcome", decay.summary().outcome().key());
    json.put("optimizer", theory.optimizer());
    json.put("hessian", theory.hessian());
    json.put("loop_gain", theory.loopGain());
    json.put("guaranteed_rate", Optional.of(theory.guaranteedRate()).filter(rate -> rate > 0));
    json.put("measured_rate", decay.rate());
    json.put(
        "spectral_rate", analysis.spectrum().stream().findFirst().map(root -> -2 * root.real()));
    json.put("round_trip_error", decay.roundTripError());
    json.put("smallest_pole", analysis.filterLimit().map(FilterLimit::pole));
    Map<String, Object> exponents = new LinkedHashMap<>();
    for (ErrorScaling study : analysis.scaling()) {
      Map<String, Object> fitted = new LinkedHashMap<>();
      fitted.put("interface_error", study.exponent(SteadyError::interfaceError));
      fitted.put("output_error", study.exponent(SteadyError::outputError));
      fitted.put("residual", study.exponent(SteadyError::residual));
      exponents.put(study.key(), fitted);
    }
    json.put("exponents", exponents);
    json.put("assumptions", json(analysis.assumptions()));
    json.put("claims", json(analysis.claims()));
    json.put("notes", analysis.notes());
    return json;
  }

  private static Map<String, Object> json(List<Finding> findings) {
    Map<String, Object> json = new LinkedHashMap<>();
    for (Finding finding : findings) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("status", finding.status().key());
      entry.put("statement", finding.statement());
      entry.put("evidence", finding.evidence());
      json.put(finding.key(), entry);
    }
    return json;
  }
}
