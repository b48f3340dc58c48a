package org.stefan.results.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stefan.results.internal.files.CsvTable;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.validation.Level;
import org.stefan.validation.Measure;
import org.stefan.validation.Study;

/** Writes refinement studies: one table of their verdicts, and one of all their levels. */
public final class StudyFiles {
  public static final String LEVELS = "levels.csv";

  private static final String VERDICT_COLUMNS =
      "case,solver,refined,expected_order,observed_order,error,passed,integrator,measure,note";
  private static final String LEVEL_COLUMNS =
      "case,solver,refined,integrator,key,value,measure,error,status,observed_order";

  private StudyFiles() {}

  /** Writes the verdicts under the given name, and {@link #LEVELS}. */
  public static void write(List<Study> studies, String name, ResultFolder folder) {
    try (CsvTable verdicts = open(folder, name, VERDICT_COLUMNS);
        CsvTable levels = open(folder, LEVELS, LEVEL_COLUMNS)) {
      for (Study study : studies) {
        verdicts.row(verdict(study));
        for (Measure measure : study.measures()) {
          study.levels().forEach(level -> levels.row(level(study, measure, level)));
        }
      }
    }
  }

  static CsvTable open(ResultFolder folder, String name, String columns) {
    return new CsvTable(folder.open(name), List.of(columns.split(",", -1)));
  }

  private static List<Object> verdict(Study study) {
    Measure measure = study.measures().get(0);
    return List.of(
        study.name(),
        study.solver(),
        study.refined().dimension(),
        StudyText.expected(study),
        study.observedOrder(measure),
        study.error(measure),
        study.passed(),
        study.integrator(),
        measure.key(),
        StudyText.note(study));
  }

  private static List<Object> level(Study study, Measure measure, Level level) {
    return List.of(
        study.name(),
        study.solver(),
        study.refined().dimension(),
        study.integrator(),
        study.refined().key(),
        study.refined().key().isEmpty() ? OptionalDouble.empty() : level.setting(),
        measure.key(),
        Optional.ofNullable(level.errors().get(measure)),
        StudyText.status(study, measure, level),
        study.observedOrder(measure));
  }
}
