package org.stefan.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.stefan.results.internal.compare.ComparisonReport;
import org.stefan.results.internal.compare.Lineup;
import org.stefan.results.internal.files.Provenance;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.Summary;
import org.stefan.simulation.sweep.Findings;

/** Scenarios or settings side by side, as {@code stefan compare} runs them. Immutable. */
public final class Comparison {
  private final Lineup lineup;
  private final Provenance provenance;
  private final List<Path> inputs;
  private final boolean checked;

  private Comparison(Lineup lineup, Provenance provenance, List<Path> inputs, boolean checked) {
    this.lineup = lineup;
    this.provenance = provenance;
    this.inputs = inputs;
    this.checked = checked;
  }

  /**
   * Checks every scenario with every mix of the varied values. The maps' order is the table's.
   *
   * @param scenarios by name
   * @param varied each key's values, as {@link Scenario#set} takes them
   * @param seeds how many a scenario with noise is run with
   * @throws org.stefan.simulation.InvalidScenarioException with every problem found
   */
  public static Comparison of(
      Stefan stefan, Map<String, Scenario> scenarios, Map<String, List<String>> varied, int seeds) {
    return new Comparison(
        new Lineup(stefan, scenarios, varied, seeds),
        Provenance.of(stefan),
        scenarios.values().stream().flatMap(scenario -> scenario.files().stream()).toList(),
        true);
  }

  /** Returns a copy that estimates no error, and so runs each setting and seed exactly once. */
  public Comparison withoutCheck() {
    return new Comparison(lineup, provenance, inputs, false);
  }

  /** Returns what checking found, short of mistakes. */
  public Findings findings() {
    return lineup.findings();
  }

  /** Runs on all cores. The result is each contender's summaries, one for each seed, by name. */
  public Saved<Map<String, List<Summary>>> run(Destination destination) {
    return run(destination, share -> {});
  }

  /** Does the same, and tells the share of the runs that are done, from any thread. */
  public Saved<Map<String, List<Summary>>> run(Destination destination, DoubleConsumer progress) {
    try (ResultFolder folder = destination.sparing(inputs).open(ComparisonReport.FILES)) {
      ComparisonReport report = new ComparisonReport(lineup, checked, progress);
      report.write(folder, destination.name(), provenance);
      folder.commit();
      return new Saved<>(
          folder.path(),
          report.summaries(),
          true,
          report.verdict(),
          report.lines(),
          report.doubts());
    }
  }
}
