package org.stefan.results.internal.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stefan.api.Numbers;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.report.TextTable;
import org.stefan.results.internal.report.Verdict;
import org.stefan.results.internal.report.Words;

/** A search in words, for the terminal and for the page. */
public final class TuneReport {
  private final Search search;
  private final Goal goal;
  private final int seeds;

  /** The scenario's own setting, if it lies within the ranges. */
  private final Optional<Trial> own;

  public TuneReport(Search search) {
    this.search = search;
    goal = search.goal;
    seeds = search.effort.seeds();
    own =
        search
            .space
            .own()
            .flatMap(
                values ->
                    search.trials.stream()
                        .filter(trial -> trial.values().equals(values))
                        .findFirst());
  }

  /** Returns what was found, in a few sentences. */
  public String verdict() {
    String runs = Words.runs(search.runs());
    Trial best = search.best;
    if (best == null) {
      return "Interrupted before any setting was run.";
    }
    String opening = search.finished() ? "After " + runs : "Interrupted after " + runs + ": so far";
    if (best.allLost()) {
      return opening + " every setting is lost. At the nearest, " + best.failure() + ".";
    }
    return opening
        + " the "
        + (goal.maximizes() ? "greatest " : "least ")
        + (seeds > 1 ? "mean " : "")
        + goal.name()
        + " is "
        + standing(best)
        + "."
        + own.map(trial -> " With the scenario's own values " + told(trial)).orElse("")
        + (search.recheck == null ? "" : " With " + seeds + " other seeds " + told(search.recheck));
  }

  private String told(Trial trial) {
    return (trial.allLost()
            ? (seeds > 1 ? "every run is lost" : "the run is lost")
            : "it is " + standing(trial))
        + ".";
  }

  private String standing(Trial trial) {
    return Words.quantity(trial.value(), goal.unit()).strip()
        + (trial.lost() > 0 ? ", with " + trial.lost() + " of " + seeds + " runs lost" : "");
  }

  private List<String> header() {
    return search.uncertainty == null
        ? List.of("key", "best", "unit", "range")
        : List.of("key", "best", "standard error", "unit", "range");
  }

  private List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; search.best != null && i < search.space.size(); i++) {
      FreeKey free = search.space.keys.get(i);
      List<String> row =
          new ArrayList<>(List.of(free.key(), free.text(search.best.values().get(i))));
      Optional.ofNullable(search.errors().get(free.key()))
          .ifPresent(error -> row.add(Double.isFinite(error) ? Numbers.brief(error) : "unknown"));
      row.addAll(List.of(free.unit(), free.text(free.low()) + ".." + free.text(free.high())));
      rows.add(row);
    }
    return rows;
  }

  /** Returns the best values as a table for the terminal. */
  public List<String> lines() {
    return search.best == null ? List.of() : TextTable.lines(header(), rows());
  }

  Report page(String name) {
    List<String> warnings = search.warnings();
    Verdict verdict =
        search.value().isEmpty()
            ? Verdict.FAILED
            : search.succeeded() && warnings.isEmpty() ? Verdict.GOOD : Verdict.WARNING;
    Report report = new Report("stefan tune: " + name).verdict(verdict, verdict());
    warnings.forEach(report::warning);
    Trial best = search.best;
    if (best == null) {
      return report;
    }
    report.table(header(), rows());
    TuneCharts charts = new TuneCharts(search, best);
    if (goal instanceof FitGoal fit && !best.allLost()) {
      report.heading("The fit");
      fit.quantities.forEach(one -> report.figures(charts.fit(one, own), 2));
      addCorrelations(report);
    } else if (search.finished() && !best.allLost()) {
      report.heading("The best run").figures(charts.runs(own), 3);
    }
    report
        .heading("The search")
        .paragraph(
            "Each point is a setting. Near the best one they crowd; where they lie level against a key, it matters little.")
        .figure(charts.history())
        .figures(charts.againstKeys(), 2);
    if (search.space.size() > 1) {
      report.figure(charts.plane());
    }
    search
        .scenario()
        .ifPresent(scenario -> report.collapsed("The best scenario", scenario.toString()));
    return report;
  }

  private void addCorrelations(Report report) {
    Uncertainty uncertainty = search.uncertainty;
    if (uncertainty == null || search.space.size() < 2) {
      return;
    }
    List<String> header = new ArrayList<>(List.of("correlation"));
    header.addAll(search.values().keySet());
    report.table(
        header,
        IntStream.range(0, search.space.size())
            .mapToObj(
                i ->
                    IntStream.range(-1, search.space.size())
                        .mapToObj(
                            j ->
                                j < 0
                                    ? header.get(i + 1)
                                    : Numbers.brief(uncertainty.correlations[i][j]))
                        .toList())
            .toList());
  }
}
