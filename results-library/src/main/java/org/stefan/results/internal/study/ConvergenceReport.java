package org.stefan.results.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.stefan.api.Numbers;
import org.stefan.results.internal.report.Axis;
import org.stefan.results.internal.report.LineChart;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.report.Verdict;
import org.stefan.validation.ConvergenceResult;
import org.stefan.validation.Level;
import org.stefan.validation.Measure;
import org.stefan.validation.Study;
import org.stefan.validation.WorkPoint;

/** What a convergence study found, for the terminal and as a page. */
public final class ConvergenceReport {
  private final ConvergenceResult result;
  private final double accuracy;
  private final List<Study> studies;

  /** Takes the wanted accuracy, in m. */
  public ConvergenceReport(ConvergenceResult result, double accuracy) {
    this.result = result;
    this.accuracy = accuracy;
    studies = List.of(result.inSpace(), result.inTime());
  }

  /** Returns whether a study did not pass, as its row in the table says. */
  public boolean failed() {
    return !studies.stream().allMatch(Study::passed);
  }

  private static boolean broke(Study study) {
    return study.levels().stream().anyMatch(Level::failed);
  }

  public String verdict() {
    List<String> sentences = new ArrayList<>();
    for (Study study : studies) {
      if (!study.passed()) {
        sentences.add(
            "The study in "
                + study.refined().dimension()
                + " failed: "
                + StudyText.note(study)
                + ".");
      }
    }
    result.error().ifPresent(error -> sentences.add(accuracyOf(error)));
    return String.join(" ", sentences);
  }

  private String accuracyOf(double error) {
    String size =
        error <= result.resolution() ? "at most " + metres(result.resolution()) : metres(error);
    return "As the scenario is set, the error in s is "
        + size
        + (accurate() ? ", within" : ", which is not within")
        + " the wanted "
        + metres(accuracy)
        + ".";
  }

  private boolean accurate() {
    return Math.max(result.error().orElse(Double.NaN), result.resolution()) <= accuracy;
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(result.warnings());
    if (studies.stream().anyMatch(study -> !study.passed() && !broke(study))) {
      warnings.add(
          "A rough start or input lowers the order, and so do levels that are too coarse.");
    }
    if (accuracy < result.resolution()) {
      warnings.add("The reference cannot tell errors below " + metres(result.resolution()) + ".");
    }
    return warnings;
  }

  /** Returns the findings, each as a label and its text. */
  public List<List<String>> lines() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(List.of("against", result.reference()));
    lines.add(List.of("space", finding(result.inSpace(), result.estimateInSpace())));
    lines.add(List.of("time", finding(result.inTime(), result.estimateInTime())));
    if (!result.work().isEmpty()) {
      lines.add(
          List.of(
              "cheapest",
              result
                  .cheapest(accuracy)
                  .map(point -> options(point) + " (" + cost(point) + ")")
                  .orElse("no setting reached " + metres(accuracy) + " within the budget")));
    }
    return lines;
  }

  private static String finding(Study study, OptionalDouble estimate) {
    List<String> parts = new ArrayList<>();
    estimate.ifPresent(error -> parts.add("Richardson estimate " + metres(error)));
    study
        .observedOrder(Measure.INTERFACE)
        .ifPresent(
            order ->
                parts.add(
                    "order " + StudyText.order(order) + ", expected " + StudyText.expected(study)));
    if (study.passed() && !StudyText.note(study).isEmpty()) {
      parts.add(StudyText.note(study));
    }
    return StudyText.subject(study) + (parts.isEmpty() ? "" : ": " + String.join("; ", parts));
  }

  private static String options(WorkPoint point) {
    StringBuilder text = new StringBuilder("--set solver.type=" + point.solver());
    text.append(" --set integrator.type=").append(point.integrator());
    point
        .settings()
        .forEach((key, value) -> text.append(" --set " + key + "=" + Numbers.exact(value)));
    return text.toString();
  }

  private static String cost(WorkPoint point) {
    return metres(point.error()) + " in " + Numbers.brief(1000 * point.seconds()) + " ms";
  }

  private static String metres(double length) {
    return StudyText.error(length) + " m";
  }

  /** Returns the page, for a scenario of this name. */
  public Report page(String name) {
    Report report = new Report("stefan converge: " + name);
    List<String> warnings = warnings();
    boolean good = accurate() && warnings.isEmpty();
    report.verdict(failed() ? Verdict.FAILED : good ? Verdict.GOOD : Verdict.WARNING, verdict());
    warnings.forEach(report::warning);
    report.table(List.of(), lines());
    if (!result.work().isEmpty()) {
      work(report);
    }
    report.heading("Refinement in space");
    report.paragraph(
        "The scenario's solver, at a tolerance that leaves little error in time. The error in s is in m; L2, H1 and max are norms of the error in the scaled temperature.");
    levels(report, result.inSpace());
    report.heading("Refinement in time");
    report.paragraph("The scenario's integrator, against a fine run on the scenario's own grid.");
    levels(report, result.inTime());
    report.paragraph(ErrorChart.KEY);
    StudyText.highOrders(studies).ifPresent(report::paragraph);
    return report;
  }

  private void work(Report report) {
    report.heading("What accuracy costs");
    report.paragraph(
        "Each method is refined until a run takes longer than the budget. Times are of a warm JVM,"
            + " without output. A line joins the settings that no quicker one beats; in the first"
            + " chart, those of any integrator.");
    Map<String, List<WorkPoint>> bySolver = group(result.work(), WorkPoint::solver);
    report.figure(diagram("Work and precision", bySolver, List.copyOf(bySolver.keySet())));
    List<String> integrators =
        result.work().stream().map(WorkPoint::integrator).distinct().toList();
    List<LineChart> panels = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    bySolver.forEach(
        (solver, points) -> {
          Map<String, List<WorkPoint>> byIntegrator = group(points, WorkPoint::integrator);
          panels.add(diagram("Integrators on " + solver, byIntegrator, integrators));
          byIntegrator.values().forEach(method -> rows.add(best(method)));
        });
    report.figures(panels, 3);
    report.table(
        List.of("solver", "integrator", "accurate enough", "error and time", "setting"), rows);
  }

  private static Map<String, List<WorkPoint>> group(
      List<WorkPoint> points, Function<WorkPoint, String> name) {
    return points.stream()
        .collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()));
  }

  /** All diagrams have the same axes, and a name has the colour of its place among the names. */
  private LineChart diagram(String title, Map<String, List<WorkPoint>> lines, List<String> names) {
    DoubleSummaryStatistics times =
        result.work().stream().mapToDouble(WorkPoint::seconds).summaryStatistics();
    DoubleSummaryStatistics errors =
        result.work().stream().mapToDouble(this::knownError).summaryStatistics();
    LineChart chart =
        new LineChart(
                title,
                Axis.log("time of a run", "s").spanning(times.getMin(), times.getMax()),
                Axis.log("error in s", "m").spanning(errors.getMin(), errors.getMax()))
            .colouredAmong(names);
    lines.forEach(
        (name, points) -> {
          List<WorkPoint> best = unbeaten(points);
          chart.series(
              name,
              LineChart.Style.LINE_AND_POINTS,
              best.stream().mapToDouble(WorkPoint::seconds).toArray(),
              best.stream().mapToDouble(this::knownError).toArray());
        });
    return chart.markY("wanted", accuracy);
  }

  private double knownError(WorkPoint point) {
    return Math.max(point.error(), result.resolution());
  }

  /** Describes a method's quickest setting that is accurate enough, or else its most accurate. */
  private List<String> best(List<WorkPoint> method) {
    List<WorkPoint> best = unbeaten(method);
    Optional<WorkPoint> enough =
        best.stream().filter(point -> knownError(point) <= accuracy).findFirst();
    WorkPoint shown = enough.orElse(best.get(best.size() - 1));
    return List.of(
        shown.solver(),
        shown.integrator(),
        enough.isPresent() ? Verdict.GOOD.mark("yes") : "no",
        cost(shown),
        settings(shown));
  }

  private static String settings(WorkPoint point) {
    return point.settings().entrySet().stream()
        .map(setting -> setting.getKey() + " = " + Numbers.exact(setting.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** Returns, from quick to slow, the points that are more accurate than every quicker one. */
  private static List<WorkPoint> unbeaten(List<WorkPoint> points) {
    List<WorkPoint> best = new ArrayList<>();
    for (WorkPoint point :
        points.stream().sorted(Comparator.comparingDouble(WorkPoint::seconds)).toList()) {
      if (best.isEmpty() || point.error() < best.get(best.size() - 1).error()) {
        best.add(point);
      }
    }
    return best;
  }

  private static void levels(Report report, Study study) {
    List<String> header = new ArrayList<>(List.of(study.refined().key()));
    ErrorChart chart =
        new ErrorChart(
            "Errors in " + study.refined().dimension(), study.refined(), Axis.log("error", ""));
    for (Measure measure : study.measures()) {
      header.add(measure.key() + (measure.unit().isEmpty() ? "" : " (" + measure.unit() + ")"));
      if (study.levels().size() > 1) {
        chart.add(measure.key(), study, measure);
      }
    }
    ErrorChart.addTo(report, chart);
    List<List<String>> rows = new ArrayList<>();
    for (Level level : study.levels()) {
      List<String> row = new ArrayList<>();
      row.add(study.refined().key().isEmpty() ? "as given" : Numbers.brief(level.setting()));
      for (Measure measure : study.measures()) {
        Double error = level.errors().get(measure);
        String floor = study.atFloor(level, measure) ? " (floor)" : "";
        row.add(error == null ? "failed" : StudyText.error(error) + floor);
      }
      rows.add(row);
    }
    report.table(header, rows);
  }
}
