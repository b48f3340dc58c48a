package org.stefan.results.internal.compare;

import com.google.common.math.Stats;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.stefan.results.internal.files.Provenance;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.report.TextTable;
import org.stefan.results.internal.report.Verdict;
import org.stefan.results.internal.request.Seeds;
import org.stefan.results.internal.run.ResultsTable;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Summary;

/** Runs a lineup on all cores, and tells the result. */
public final class ComparisonReport {
  public static final List<String> FILES = List.of(ResultsTable.NAME, Provenance.FILE, Report.FILE);

  private final Lineup lineup;
  private final List<Standing> standings;

  /** Tells the share of the runs that are done, from any thread. */
  public ComparisonReport(Lineup lineup, boolean checked, DoubleConsumer progress) {
    this.lineup = lineup;
    standings = Standing.ofAll(lineup.contenders(), checked, progress);
  }

  /** Returns each contender's summaries, one for each seed, by its name. */
  public Map<String, List<Summary>> summaries() {
    Map<String, List<Summary>> summaries = new LinkedHashMap<>();
    standings.forEach(
        standing -> summaries.put(standing.contender().name(), standing.summaries().toList()));
    return Collections.unmodifiableMap(summaries);
  }

  /** Returns what the estimates of the error warn of. */
  public List<String> doubts() {
    return standings.stream()
        .flatMap(
            standing ->
                standing
                    .first()
                    .doubt()
                    .map(doubt -> standing.contender().name() + ": " + doubt)
                    .stream())
        .toList();
  }

  /** Writes the {@link #FILES}, for the caller to commit. */
  public void write(ResultFolder folder, String name, Provenance provenance) {
    boolean seeded =
        !lineup.keys().contains(Seeds.KEY)
            && lineup.contenders().stream().map(Contender::first).anyMatch(Seeds::matter);
    List<String> keys = new ArrayList<>(lineup.keys());
    keys.addAll(seeded ? List.of(Seeds.KEY) : List.of());
    try (ResultsTable table = new ResultsTable(folder.open(ResultsTable.NAME), keys)) {
      int run = 0;
      for (Standing standing : standings) {
        for (int i = 0; i < standing.finishes().size(); i++) {
          List<String> values = new ArrayList<>(standing.contender().values());
          values.addAll(
              seeded
                  ? List.of(Integer.toString(Seeds.of(standing.contender().runs().get(i))))
                  : List.of());
          table.row(run++, values, standing.finishes().get(i).summary());
        }
      }
    }
    provenance.write(folder);
    report(name).save(folder, provenance);
  }

  /** Returns the table and the early ends, for the terminal. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(TextTable.lines(Standing.header(), rows()));
    lines.addAll(failures());

    return lines;
  }

  private Report report(String name) {
    Report report = new Report("stefan compare: " + name);
    report.verdict(
        failures().isEmpty() && doubts().isEmpty() ? Verdict.GOOD : Verdict.WARNING, verdict());
    failures().forEach(report::warning);
    doubts().forEach(report::warning);
    lineup.findings().warnings().forEach(warning -> report.warning(warning.toString()));
    report.table(Standing.header(), rows());
    if (standings.stream().anyMatch(standing -> standing.finishes().size() > 1)) {
      report.paragraph(
          "Under noise, a cell has the mean and the standard deviation over the seeds that completed."
              + " A line is the first seed, and a band the range of all.");
    }
    new Overlays(report, standings).add();
    for (Contender contender : lineup.contenders()) {
      report.collapsed("Scenario: " + contender.name(), contender.first().scenario().toString());
    }
    return report;
  }

  private List<List<String>> rows() {
    return standings.stream().map(Standing::cells).toList();
  }

  private List<String> failures() {
    return standings.stream().flatMap(standing -> standing.failure().stream()).toList();
  }

  public String verdict() {
    return (standings.size() - failures().size())
        + " of "
        + standings.size()
        + " completed."
        + best(Metric.SETTLING_TIME, "Soonest to settle")
        + best(Metric.LOST_OUTPUT, "Least output lost");
  }

  /** Only a contender that has the metric on every seed can be the best. */
  private String best(Metric metric, String title) {
    return standings.stream()
        .filter(standing -> standing.values(metric).length == standing.finishes().size())
        .min(Comparator.comparingDouble(standing -> Stats.meanOf(standing.values(metric))))
        .map(standing -> " " + title + ": " + standing.contender().name() + ".")
        .orElse("");
  }
}
