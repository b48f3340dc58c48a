package org.stefan.results;

import java.util.List;
import java.util.function.Supplier;
import org.stefan.results.internal.analysis.AnalysisFiles;
import org.stefan.results.internal.analysis.AnalysisReport;
import org.stefan.results.internal.analysis.OrbitReport;
import org.stefan.results.internal.files.Provenance;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.report.TextTable;
import org.stefan.results.internal.study.ConvergenceFiles;
import org.stefan.results.internal.study.ConvergenceReport;
import org.stefan.results.internal.study.StudyFiles;
import org.stefan.results.internal.study.ValidationReport;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.validation.ConvergenceResult;
import org.stefan.validation.ExactCase;
import org.stefan.validation.Study;
import org.stefan.validation.analysis.Analysis;
import org.stefan.validation.analysis.PeriodicLoop;

/**
 * Writes the files and reports of {@code stefan validate}, {@code converge} and {@code analyze}.
 * Each method takes the study as a supplier, which it calls once the folder is known to be fit.
 */
public final class Studies {

  private static final String VALIDATION = "validation.csv";

  private Studies() {}

  /** Writes a validation on these cases. It has succeeded if every study passed. */
  public static Saved<List<Study>> validation(
      Stefan stefan, List<ExactCase> cases, Supplier<List<Study>> work, Destination destination) {
    try (ResultFolder folder =
        destination.open(List.of(VALIDATION, StudyFiles.LEVELS, Provenance.FILE, Report.FILE))) {
      List<Study> studies = work.get();
      StudyFiles.write(studies, VALIDATION, folder);
      Provenance.of(stefan).write(folder);
      ValidationReport report = new ValidationReport(cases, studies);
      commit(report.page(), stefan, folder);
      return new Saved<>(
          folder.path(),
          studies,
          report.faults().isEmpty(),
          report.verdict(),
          report.lines(),
          report.faults());
    }
  }

  /**
   * Writes a convergence study of a simulation. It has succeeded if every level gave a result.
   *
   * @param accuracy the wanted error in s, in m
   */
  public static Saved<ConvergenceResult> convergence(
      Stefan stefan,
      Simulation simulation,
      double accuracy,
      Supplier<ConvergenceResult> work,
      Destination destination) {
    try (ResultFolder folder = destination.open(ConvergenceFiles.NAMES, simulation.scenario())) {
      ConvergenceResult result = work.get();
      ConvergenceFiles.write(result, accuracy, Provenance.of(stefan), folder);
      ConvergenceReport report = new ConvergenceReport(result, accuracy);
      commit(report.page(destination.name()), stefan, folder);
      return new Saved<>(
          folder.path(),
          result,
          !report.failed(),
          report.verdict(),
          TextTable.topics(report.lines()),
          report.warnings());
    }
  }

  /**
   * Writes an analysis of a simulation. It has succeeded if the loop is stable and its run
   * completed.
   */
  public static Saved<Analysis> analysis(
      Stefan stefan, Simulation simulation, Supplier<Analysis> work, Destination destination) {
    try (ResultFolder folder = destination.open(AnalysisFiles.NAMES, simulation.scenario())) {
      Analysis analysis = work.get();
      AnalysisFiles.write(analysis, simulation, Provenance.of(stefan), folder);
      AnalysisReport report = new AnalysisReport(analysis, simulation);
      commit(report.page(destination.name()), stefan, folder);
      return new Saved<>(
          folder.path(), analysis, report.succeeded(), report.verdict(), report.lines(), List.of());
    }
  }

  /**
   * Writes the true periodic loop alone, as for a law that has no average system. It has succeeded
   * if there is an orbit that is neither unstable nor out of reach.
   */
  public static Saved<PeriodicLoop> periodicLoop(
      Stefan stefan, Simulation simulation, Supplier<PeriodicLoop> work, Destination destination) {
    try (ResultFolder folder = destination.open(AnalysisFiles.NAMES, simulation.scenario())) {
      PeriodicLoop loop = work.get();
      AnalysisFiles.write(loop, Provenance.of(stefan), folder);
      OrbitReport report = new OrbitReport(loop, simulation);
      commit(report.page(destination.name()), stefan, folder);
      boolean succeeded = loop.orbit().isPresent() && !report.failed();
      return new Saved<>(
          folder.path(), loop, succeeded, report.verdict(), report.lines(), List.of());
    }
  }

  private static void commit(Report page, Stefan stefan, ResultFolder folder) {
    page.save(folder, Provenance.of(stefan));
    folder.commit();
  }
}
