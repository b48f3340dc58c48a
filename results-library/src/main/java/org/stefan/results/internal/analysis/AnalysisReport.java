package org.stefan.results.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stefan.api.Numbers;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.report.Verdict;
import org.stefan.results.internal.run.Account;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Summary;
import org.stefan.validation.analysis.Analysis;
import org.stefan.validation.analysis.Eigenvalue;
import org.stefan.validation.analysis.ErrorScaling;
import org.stefan.validation.analysis.Finding;
import org.stefan.validation.analysis.SteadyError;
import org.stefan.validation.analysis.Theory;

/** An analysis in words, for the terminal and for the page. */
public final class AnalysisReport {
  private final Analysis analysis;
  private final Simulation simulation;
  private final Theory theory;
  private final Optional<OrbitReport> orbit;

  public AnalysisReport(Analysis analysis, Simulation simulation) {
    this.analysis = analysis;
    this.simulation = simulation;
    theory = analysis.theory();
    orbit = analysis.periodicLoop().map(loop -> new OrbitReport(loop, simulation));
  }

  /** Returns the orbit, and a line for each claim and assumption. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(orbit.map(OrbitReport::lines).orElse(List.of()));
    lines.add("Claims");
    analysis.claims().forEach(claim -> lines.add(line(claim)));
    lines.add("Assumptions");
    analysis.assumptions().forEach(assumption -> lines.add(line(assumption)));
    return lines;
  }

  private static String line(Finding finding) {
    return "  %-11s  %s: %s"
        .formatted(finding.status().key(), finding.statement(), finding.evidence());
  }

  private static List<Finding> failed(List<Finding> findings) {
    return findings.stream().filter(finding -> finding.status() == Finding.Status.FAILS).toList();
  }

  private boolean completed() {
    return analysis.decay().summary().outcome() == Outcome.COMPLETED;
  }

  /**
   * Returns whether the average system is stable, neither its run nor the scenario's is lost, and
   * the orbit is neither unstable nor out of reach.
   */
  public boolean succeeded() {
    return analysis.stable()
        && completed()
        && orbit.filter(OrbitReport::failed).isEmpty()
        && analysis.scenarioRun().outcome() == Outcome.COMPLETED;
  }

  /** Says what happens to the scenario itself, to its orbit, and to its average system. */
  public String verdict() {
    String own = new Account(simulation, analysis.scenarioRun()).verdict();
    return "The scenario itself "
        + Character.toLowerCase(own.charAt(0))
        + own.substring(1)
        + " "
        + orbit.map(found -> found.verdict() + " ").orElse("")
        + averageVerdict();
  }

  private String averageVerdict() {
    String stability =
        analysis.spectrum().isEmpty()
            ? "its loop gain KH is " + (analysis.stable() ? "positive" : "negative")
            : "it is " + (analysis.stable() ? "stable" : "unstable");
    return "The average system has no probe and exact estimates: "
        + stability
        + " at the optimizer, "
        + Numbers.brief(theory.optimizer())
        + " m."
        + (completed() ? "" : " Its run ended early: " + analysis.decay().summary().reason() + ".")
        + " Of the paper's claims, "
        + tally(analysis.claims())
        + "; of its assumptions, "
        + tally(analysis.assumptions())
        + ".";
  }

  private static String tally(List<Finding> findings) {
    long checked =
        findings.stream().filter(finding -> finding.status() != Finding.Status.NOT_CHECKED).count();
    return checked - failed(findings).size() + " of " + checked + " held";
  }

  /** Returns the whole page. */
  public Report page(String name) {
    List<Finding> refuted = failed(analysis.claims());
    Summary own = analysis.scenarioRun();
    Verdict verdict =
        !succeeded()
            ? Verdict.FAILED
            : refuted.isEmpty() && own.find(Metric.SETTLING_TIME).isPresent()
                ? Verdict.GOOD
                : Verdict.WARNING;
    Report report = new Report("stefan analyze: " + name).verdict(verdict, verdict());
    refuted.forEach(
        claim ->
            report.warning(
                "Does not hold here: " + claim.statement() + " (" + claim.evidence() + ")."));
    simulation.warnings().forEach(warning -> report.warning(warning.toString()));
    analysis.notes().forEach(report::warning);
    orbit.ifPresent(found -> found.addTo(report, analysis.spectrum()));
    addFindings(report, "Claims", analysis.claims());
    addFindings(report, "Assumptions of the theorem", analysis.assumptions());
    AnalysisCharts charts = new AnalysisCharts(analysis);
    report
        .heading("The average system")
        .paragraph(
            "The probe is taken out, and the estimates are the map's true derivatives. The norm, V and W are"
                + " formed with lengths in L and times in L²/α. All three are squares, so they decay at twice"
                + " the rate of the slowest mode.")
        .table(List.of(), constants());
    charts.average(simulation.medium()).forEach(report::figure);
    if (!analysis.spectrum().isEmpty()) {
      report
          .heading("Spectrum of the linearised loop")
          .paragraph(
              "A mode decays if its real part is negative. The fastest modes of conduction are too fine for the solver's grid, so they part from their exact values.")
          .figure(charts.spectrum());
      report.table(
          List.of("real (1/s)", "imaginary (rad/s)", "origin", "exact (1/s)"), eigenvalues());
    }
    if (!analysis.scaling().isEmpty()) {
      addScaling(report, charts);
    }
    return report.collapsed("Scenario", simulation.scenario().toYaml());
  }

  private static void addFindings(Report report, String heading, List<Finding> findings) {
    report
        .heading(heading)
        .table(
            List.of("statement", "status", "evidence"),
            findings.stream()
                .map(each -> List.of(each.statement(), marked(each.status()), each.evidence()))
                .toList());
  }

  private static String marked(Finding.Status status) {
    return switch (status) {
      case HOLDS -> Verdict.GOOD.mark(status.key());
      case FAILS -> Verdict.FAILED.mark(status.key());
      case NOT_CHECKED -> status.key();
    };
  }

  private List<List<String>> constants() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("loop gain KH", rate(theory.loopGain())));
    if (theory.loopGain() > 0) {
      rows.add(List.of("guaranteed rate m", rate(theory.guaranteedRate())));
      rows.add(
          List.of(
              "ρ_V in V, n in W",
              Numbers.brief(theory.errorWeight()) + ", " + Numbers.brief(theory.growthExponent())));
    }
    analysis
        .decay()
        .rate()
        .ifPresent(measured -> rows.add(List.of("measured rate", rate(measured))));
    analysis.spectrum().stream()
        .findFirst()
        .ifPresent(root -> rows.add(List.of("rate from the spectrum", rate(-2 * root.real()))));
    analysis
        .filterLimit()
        .ifPresent(
            limit -> {
              rows.add(
                  List.of(
                      "smallest pole that keeps the flux positive",
                      rate(limit.pole())
                          + ", which is "
                          + Numbers.brief(limit.pole() / theory.loopGain())
                          + " KH"));
              rows.add(
                  List.of(
                      "reverse flux over the strongest flux",
                      Numbers.brief(limit.reversalAtPole())
                          + " in a run at that pole, "
                          + Numbers.brief(limit.reversalAtHalf())
                          + " at half of it"));
            });
    return rows;
  }

  private List<List<String>> eigenvalues() {
    List<List<String>> rows = new ArrayList<>();
    int mode = 0;
    for (Eigenvalue root : analysis.spectrum()) {
      boolean conduction = root.origin() == Eigenvalue.Origin.CONDUCTION;
      rows.add(
          List.of(
              Numbers.brief(root.real()),
              Numbers.brief(root.imaginary()),
              root.origin().key(),
              conduction ? Numbers.brief(theory.conductionEigenvalue(mode++)) : ""));
    }
    return rows;
  }

  private void addScaling(Report report, AnalysisCharts charts) {
    report
        .heading("Steady errors of the probing loop")
        .paragraph(
            "The largest errors over the last ten periods of a long run. The residual is |s - s* - a sin ωt|. The black lines are the paper's bound and the slope that it claims. The claims are local, so a run that is lost from the scenario's start is tried again with the layer at the melting point: at the optimizer, and then at the initial interface (cold).");
    List<List<String>> rows = new ArrayList<>();
    for (ErrorScaling study : analysis.scaling()) {
      report.figures(charts.scaling(study), 2);
      for (SteadyError run : study.runs()) {
        rows.add(
            List.of(
                Numbers.brief(run.amplitude()),
                Numbers.brief(run.frequency()),
                cell(run.interfaceError()),
                cell(run.outputError()),
                cell(run.residual()),
                run.start().key(),
                run.failure()));
      }
    }
    report.table(
        List.of(
            "a (m)", "ω (rad/s)", "|s - s*| (m)", "|y - y*|", "residual (m)", "start", "failure"),
        rows);
  }

  private static String cell(OptionalDouble value) {
    return value.isPresent() ? Numbers.brief(value.getAsDouble()) : "";
  }

  private static String rate(double value) {
    return Numbers.brief(value) + " 1/s";
  }
}
