package org.stefan.results.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.report.Verdict;
import org.stefan.simulation.CheckedRun;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Summary;
import org.stefan.simulation.Watcher;

/** The page of one run. */
public final class RunReport {
  private final Simulation simulation;
  private final RunFigures figures;

  public RunReport(Simulation simulation) {
    this.simulation = simulation;
    figures = new RunFigures(simulation);
  }

  /** Returns what must watch the run for the figures. */
  public Watcher watcher() {
    return figures.watcher();
  }

  public Report finish(String name, CheckedRun run) {
    Summary summary = run.summary();
    Account account = new Account(simulation, summary);
    boolean doubtful =
        !simulation.warnings().isEmpty()
            || run.warning().isPresent()
            || account.betterPlace().isPresent()
            || summary.outcome() != Outcome.COMPLETED
            || (simulation.optimizer(0).isPresent()
                && summary.find(Metric.SETTLING_TIME).isEmpty());
    Verdict verdict =
        !Set.of(Outcome.COMPLETED, Outcome.STOPPED, Outcome.CANCELLED, Outcome.RUNNING)
                .contains(summary.outcome())
            ? Verdict.FAILED
            : doubtful ? Verdict.WARNING : Verdict.GOOD;
    Report report = new Report("stefan run: " + name).verdict(verdict, account.verdict());
    simulation.warnings().forEach(warning -> report.warning(warning.toString()));
    run.warning().ifPresent(warning -> report.warning("Accuracy: " + warning + "."));
    account.invalidities().forEach(report::warning);
    report.table(List.of(), account.lines());
    if (summary.get(Metric.END_TIME) > 0) {
      figures.addTo(report, summary);
    }
    List<List<String>> metrics = new ArrayList<>();
    summary
        .metrics()
        .keySet()
        .forEach(
            metric -> metrics.add(List.of(metric.key(), account.value(metric), metric.help())));
    return report
        .heading("Metrics")
        .table(List.of("metric", "value", "meaning"), metrics)
        .collapsed("Scenario", simulation.scenario().toString());
  }
}
