package org.stefan.results.internal.sweep;

import com.google.common.collect.Comparators;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stefan.api.Numbers;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.report.Verdict;
import org.stefan.results.internal.report.Words;
import org.stefan.simulation.CheckedRun;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.sweep.Dimension;
import org.stefan.simulation.sweep.Findings;
import org.stefan.simulation.sweep.Ranking;
import org.stefan.simulation.sweep.Sweep;

/** What a finished sweep says: on the terminal, and in {@code report.html}. */
public final class SweepReport {
  private static final int BEST = 10;

  private final Sweep sweep;
  private final Findings findings;
  private final Results results;
  private final Optional<Ranking> ranking;

  /** The best settings, best first. */
  private final List<Integer> best;

  private final List<String> doubts;

  /** Reads the sweep's {@code results.csv}. */
  public SweepReport(Stefan stefan, Sweep sweep, Findings findings, Path file) {
    this.sweep = sweep;
    this.findings = findings;
    results = new Results(sweep, file);
    ranking =
        sweep
            .ranking()
            .or(
                () ->
                    Optional.of(new Ranking(Metric.LOST_OUTPUT, false))
                        .filter(usual -> results.has(usual.metric())));
    best = ranking.map(this::rank).orElse(List.of());
    doubts = doubts(stefan);
  }

  private List<String> doubts(Stefan stefan) {
    List<Map.Entry<Integer, Double>> rough =
        results.errors.entrySet().stream()
            .filter(
                error ->
                    error.getValue()
                        > CheckedRun.TOLERATED
                            * stefan.prepare(sweep.scenario(error.getKey())).length())
            .toList();
    return rough.stream()
        .max(Map.Entry.comparingByValue())
        .map(
            worst ->
                "s may be off by "
                    + Words.quantity(worst.getValue(), "m")
                    + " in run "
                    + worst.getKey()
                    + ", the worst of "
                    + rough.size()
                    + " that are too rough among the "
                    + results.errors.size()
                    + " checked; add --replay "
                    + worst.getKey()
                    + " to learn which setting to change")
        .stream()
        .toList();
  }

  /** Returns what the estimates of the error warn of. */
  public List<String> doubts() {
    return doubts;
  }

  /** Returns the warnings that the results give and the best setting. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    cautions().forEach(caution -> lines.add("  " + caution));
    if (!best.isEmpty()) {
      Metric metric = ranking.orElseThrow().metric();
      int run = sweep.runOf(best.get(0), 0);
      List<String> values = sweep.values(run);
      lines.add(
          "  best "
              + metric.key()
              + ": "
              + (Numbers.brief(results.ensemble(metric).mean()[best.get(0)]) + " " + metric.unit())
                  .strip()
              + (sweep.repeats() > 1
                  ? " over " + sweep.repeats() + " seeds, from run "
                  : " in run ")
              + run
              + IntStream.range(0, values.size())
                  .mapToObj(
                      i -> sweep.dimensions().get(i).key() + " = " + Words.value(values.get(i)))
                  .collect(Collectors.joining(", ", " (", ")")));
    }
    return lines;
  }

  /** Returns the first run of each of the best settings, best first. */
  public List<Integer> bestRuns() {
    return best.stream().map(setting -> sweep.runOf(setting, 0)).toList();
  }

  public Report page(String name) {
    Report report = new Report("stefan sweep: " + name);
    int completed = count(Outcome.COMPLETED);
    report.verdict(
        completed == sweep.size() && doubts.isEmpty()
            ? Verdict.GOOD
            : completed > 0 ? Verdict.WARNING : Verdict.FAILED,
        verdict());
    cautions().forEach(report::warning);
    doubts.forEach(report::warning);
    findings.warnings().forEach(warning -> report.warning(warning.toString()));
    Metric shown = ranking.map(Ranking::metric).orElse(Metric.MEAN_INTERFACE);
    addBest(report);
    new StabilityMaps(results, shown, report).add();
    new Curves(results, report).add(shown);
    addOutcomes(report);
    report.paragraph(
        "Every run is a row of results.csv. For the full report of one, add --replay RUN to the"
            + " command that made this sweep.");
    return report.collapsed("Scenario", sweep.scenario().toYaml());
  }

  /** A setting competes only if every one of its seeds completed and has the metric. */
  private List<Integer> rank(Ranking by) {
    double[] column = results.column(by.metric());
    double[] mean = results.ensemble(by.metric()).mean();
    Comparator<Integer> order =
        Comparator.<Integer>comparingDouble(at -> by.maximize() ? -mean[at] : mean[at])
            .thenComparing(Comparator.naturalOrder());
    return IntStream.range(0, results.settings)
        .filter(
            setting ->
                IntStream.range(0, sweep.repeats())
                    .noneMatch(repeat -> Double.isNaN(column[sweep.runOf(setting, repeat)])))
        .boxed()
        .collect(Comparators.least(BEST, order));
  }

  private int count(Outcome outcome) {
    Results.Occurrence occurrence = results.outcomes.get(outcome);
    return occurrence == null ? 0 : occurrence.count();
  }

  public String verdict() {
    int completed = count(Outcome.COMPLETED);
    String early =
        results.outcomes.keySet().stream()
            .filter(outcome -> outcome != Outcome.COMPLETED)
            .map(outcome -> Words.count(count(outcome)) + " " + outcome.key())
            .collect(Collectors.joining(", "));
    return Words.count(completed)
        + " of "
        + Words.runs(sweep.size())
        + " completed"
        + (results.has(Metric.LOST_OUTPUT)
            ? ", and " + Words.count(results.settledCount()) + " settled at the optimizer."
            : ".")
        + (early.isEmpty() ? "" : " Ended early: " + early + ".");
  }

  private List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    for (Outcome outcome : List.of(Outcome.FAILED, Outcome.WORK_LIMIT)) {
      Results.Occurrence first = results.outcomes.get(outcome);
      if (first != null) {
        cautions.add(
            "The first " + outcome.key() + " run is " + first.firstRun() + ": " + first.reason());
      }
    }
    if (sweep.repeats() > 1 && results.has(Metric.MEAN_INTERFACE)) {
      Ensemble position = results.ensemble(Metric.MEAN_INTERFACE);
      if (count(Outcome.COMPLETED) == sweep.size()
          && Arrays.equals(position.lowest(), position.highest())) {
        cautions.add(
            "Every seed gave the same result: set a noise, such as conditions.output_noise.");
      }
    }
    return cautions;
  }

  private void addBest(Report report) {
    report.heading("Best settings");
    if (ranking.isEmpty()) {
      report.paragraph("Choose a metric with sweep.minimize or sweep.maximize to rank the runs.");
      return;
    }
    Metric metric = ranking.get().metric();
    boolean seeds = sweep.repeats() > 1;
    if (best.isEmpty()) {
      report.paragraph("No setting completed with a " + metric.key() + ".");
      return;
    }
    report.paragraph(
        (ranking.get().maximize() ? "By the highest " : "By the lowest ")
            + metric.key()
            + " ("
            + metric.help()
            + "), among the settings that completed"
            + (seeds
                ? " with all " + sweep.repeats() + " seeds. The run is the first seed's."
                : "."));
    List<String> header = new ArrayList<>(List.of("run"));
    List<Dimension> keys = results.coordinates.stream().map(key -> key.dimension).toList();
    keys.forEach(key -> header.add(Words.label(key.key(), key.unit())));
    header.add(Words.label((seeds ? "mean " : "") + metric.key(), metric.unit()));
    if (seeds) {
      header.addAll(List.of("standard deviation", "lowest", "highest"));
    }
    Ensemble ensemble = results.ensemble(metric);
    List<List<String>> rows = new ArrayList<>();
    for (int setting : best) {
      int run = sweep.runOf(setting, 0);
      List<String> row = new ArrayList<>(List.of(Integer.toString(run)));
      keys.forEach(
          key -> row.add(Words.value(sweep.values(run).get(sweep.dimensions().indexOf(key)))));
      Stream.of(ensemble.mean(), ensemble.deviation(), ensemble.lowest(), ensemble.highest())
          .limit(seeds ? 4 : 1)
          .forEach(column -> row.add(Numbers.brief(column[setting])));
      rows.add(row);
    }
    report.table(header, rows);
  }

  private void addOutcomes(Report report) {
    List<List<String>> rows = new ArrayList<>();
    results.outcomes.forEach(
        (outcome, first) ->
            rows.add(
                List.of(
                    outcome.key(),
                    Words.count(first.count()),
                    Integer.toString(first.firstRun()),
                    first.reason())));
    report.heading("Outcomes").table(List.of("outcome", "runs", "first run", "its reason"), rows);
  }
}
