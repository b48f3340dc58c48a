package org.stefan.results.internal.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stefan.results.internal.report.Axis;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.report.TextTable;
import org.stefan.results.internal.report.Verdict;
import org.stefan.validation.ExactCase;
import org.stefan.validation.Measure;
import org.stefan.validation.Refined;
import org.stefan.validation.Study;

/** What validation found, for the terminal and as a page. */
public final class ValidationReport {
  private static final List<String> OVERVIEW =
      List.of("refined", "solver", "integrator", "expected", "observed", "passed");

  private final List<ExactCase> cases;
  private final List<Study> studies;

  public ValidationReport(List<ExactCase> cases, List<Study> studies) {
    this.cases = cases;
    this.studies = studies;
  }

  /** Returns a line for each study that failed. */
  public List<String> faults() {
    return studies.stream()
        .filter(study -> !study.passed())
        .map(
            study ->
                String.format(
                    "%s on %s with %s, in %s: %s",
                    study.name(),
                    study.solver(),
                    study.integrator(),
                    study.refined().dimension(),
                    StudyText.note(study)))
        .toList();
  }

  public String verdict() {
    int failed = faults().size();
    return failed == 0
        ? "All " + studies.size() + " studies passed."
        : failed + " of " + studies.size() + " studies failed.";
  }

  /** Returns the overview as lines of text. */
  public List<String> lines() {
    return TextTable.lines(OVERVIEW, overview(false));
  }

  /** One row for each method, over all cases. */
  private List<List<String>> overview(boolean marked) {
    Map<List<String>, List<Study>> byMethod =
        studies.stream()
            .collect(
                Collectors.groupingBy(
                    study ->
                        List.of(study.refined().dimension(), study.solver(), study.integrator()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<List<String>> rows = new ArrayList<>();
    byMethod.forEach(
        (method, group) -> {
          List<String> row = new ArrayList<>(method);
          row.add(group.stream().map(StudyText::expected).max(String::compareTo).orElse(""));
          row.add(observed(group));
          long passed = group.stream().filter(Study::passed).count();
          String share = passed + " of " + group.size();
          row.add(
              marked
                  ? (passed == group.size() ? Verdict.GOOD : Verdict.FAILED).mark(share)
                  : share);
          rows.add(row);
        });
    return rows;
  }

  /** Returns the range of the orders, or for a geometric method the largest final error. */
  private String observed(List<Study> group) {
    DoubleSummaryStatistics orders = new DoubleSummaryStatistics();
    double worst = 0;
    for (Study study : group) {
      Measure measure = study.measures().get(0);
      study.observedOrder(measure).ifPresent(orders);
      // Against a computed value, the error would be that of its last digit.
      if (cases.stream()
          .anyMatch(exact -> exact.name().equals(study.name()) && exact.uncertainty() == 0)) {
        worst = Math.max(worst, study.error(measure).orElse(0));
      }
    }
    if (orders.getCount() == 0 || Double.isInfinite(group.get(0).statedOrder())) {
      return worst > 0 ? "error " + StudyText.error(worst) : "";
    }
    return Stream.of(orders.getMin(), orders.getMax())
        .map(StudyText::order)
        .distinct()
        .collect(Collectors.joining(" to "));
  }

  public Report page() {
    Report report = new Report("Validation on exact cases");
    List<String> faults = faults();
    report.verdict(faults.isEmpty() ? Verdict.GOOD : Verdict.FAILED, verdict());
    faults.forEach(report::warning);
    report.table(OVERVIEW, overview(true));
    report.paragraph(
        "Each error below is the finest level's, with the observed order in brackets. It is the"
            + " largest over the second half of the run, in s or else in the energy; the norms are"
            + " of the scaled temperature over x/s. A study in time compares s and the temperature"
            + " with a fine run on the same grid. "
            + ErrorChart.KEY);
    StudyText.highOrders(studies).ifPresent(report::paragraph);
    for (ExactCase exact : cases) {
      section(
          report,
          exact,
          studies.stream().filter(study -> study.name().equals(exact.name())).toList());
    }
    return report;
  }

  private static void section(Report report, ExactCase exact, List<Study> studies) {
    report.heading(exact.name()).paragraph(exact.description());
    Measure measure = studies.get(0).measures().get(0);
    Axis errors = Axis.log("error in " + measure.key(), measure.unit());
    // The table has every solver's studies in time; all their lines would hide each other.
    String first = studies.get(0).solver();
    ErrorChart inSpace = new ErrorChart(exact.name() + " in space", Refined.NODES, errors);
    ErrorChart inTime =
        new ErrorChart(exact.name() + " in time, on " + first, Refined.STEP, errors);
    List<List<String>> rows = new ArrayList<>();
    for (Study study : studies) {
      if (study.refined() == Refined.NODES) {
        inSpace.add(study.solver(), study, measure);
      } else if (study.refined() == Refined.STEP && study.solver().equals(first)) {
        inTime.add(study.integrator(), study, measure);
      }
      rows.add(
          List.of(
              study.solver(),
              study.refined().inSpace() ? "grid" : study.integrator(),
              StudyText.expected(study),
              StudyText.outcome(study, measure),
              StudyText.outcome(study, Measure.L2),
              StudyText.outcome(study, Measure.H1),
              StudyText.outcome(study, Measure.MAXIMUM),
              study.passed() ? StudyText.note(study) : Verdict.FAILED.mark(StudyText.note(study))));
    }
    ErrorChart.addTo(report, inSpace, inTime);
    report.table(
        List.of("solver", "refined", "order", measure.key(), "L2", "H1", "max", "note"), rows);
  }
}
