package org.stefan.results.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stefan.results.internal.files.CsvTable;
import org.stefan.results.internal.files.Json;
import org.stefan.results.internal.files.Provenance;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.results.internal.report.Axis;
import org.stefan.results.internal.report.LineChart;
import org.stefan.results.internal.report.Report;
import org.stefan.simulation.tasks.Task;
import org.stefan.simulation.tasks.Tasks;
import org.stefan.simulation.tasks.Verdict;

/** Writes the scores: a row for each run, the sums, and a report. */
public final class ScoreFiles {
  public static final List<String> NAMES = List.of("results.csv", "score.json", Report.FILE);

  private static final List<String> COLUMNS =
      List.of(
          "law,task,tier,found,outcome,error,settling,lost_output,heat,supercooling,reason,description"
              .split(",", -1));

  /** An error below this share of the bar is drawn at it. */
  private static final double LEAST_ERROR = 1e-4;

  private final List<Scorecard> cards;
  private final long seed;

  public ScoreFiles(List<Scorecard> cards, long seed) {
    this.cards = cards;
    this.seed = seed;
  }

  /** Writes the {@link #NAMES}, for the caller to commit. */
  public void write(ResultFolder folder, String name, Provenance provenance) {
    try (CsvTable table = new CsvTable(folder.open(NAMES.get(0)), COLUMNS)) {
      for (Scorecard card : cards) {
        for (int i = 0; i < card.tasks().size(); i++) {
          table.row(row(card.name(), card.tasks().get(i), card.verdicts().get(i)));
        }
      }
    }
    Map<String, @Nullable Object> json = provenance.json(1);
    json.put("tasks_version", Tasks.VERSION);
    json.put("seed", seed);
    json.put("laws", cards.stream().map(ScoreFiles::json).toList());
    folder.write(NAMES.get(1), Json.pretty(json));
    report(name).save(folder, provenance);
  }

  private static List<Object> row(String law, Task task, Verdict verdict) {
    return List.of(
        law,
        task.name(),
        task.tier().key(),
        verdict.found(),
        verdict.outcome().key(),
        verdict.error(),
        verdict.settling(),
        verdict.lostOutput(),
        verdict.heat(),
        verdict.supercooling(),
        verdict.reason(),
        task.description());
  }

  private static Map<String, Object> json(Scorecard card) {
    Map<String, Object> tiers = new LinkedHashMap<>();
    card.tiers().forEach(tier -> tiers.put(tier.key(), json(card.tally(tier))));
    Map<String, Object> json = Json.map("name", card.name(), "built_in", card.entrant().builtIn());
    json.putAll(json(card.tally()));
    json.put("tiers", tiers);
    return json;
  }

  private static Map<String, Object> json(Tally tally) {
    return Json.map(
        "tasks", tally.tasks(),
        "found", tally.found(),
        "share", tally.share(),
        "share_low", tally.shareLow(),
        "share_high", tally.shareHigh(),
        "lost_runs", tally.lost(),
        "settling", tally.settling(),
        "lost_output", tally.lostOutput(),
        "heat", tally.heat(),
        "supercooling", tally.supercooling());
  }

  private Report report(String name) {
    ScoreText text = new ScoreText(cards);
    Scorecard first = cards.get(0);
    Report report = new Report("stefan score: " + name);
    report.verdict(
        first.tally().found() == first.tasks().size()
            ? org.stefan.results.internal.report.Verdict.GOOD
            : org.stefan.results.internal.report.Verdict.WARNING,
        text.verdict());
    report.table(ScoreText.HEADER, text.rows());
    report.paragraph(
        "The tasks are of version "
            + Tasks.VERSION
            + " and seed "
            + seed
            + ". Each lasts 120 periods of its standard probe. The peak is found if the mean of s"
            + " over the last ten is within 0.02 L of it. The last four columns are medians. Lost"
            + " output is a share of the map's range, and a bar of heat melts the whole bar.");
    report.figure(
        shares("Tasks settled by then", Axis.linear("time", "periods"), Verdict::settling));
    report.figure(
        shares(
                "Tasks that end within a distance of the peak",
                Axis.log("distance / L", ""),
                verdict -> Math.max(LEAST_ERROR, Math.abs(verdict.error())))
            .markX("found", Verdict.TOLERANCE));
    report.heading("By tier").table(text.tierHeader(), text.tierRows());
    report.table(
        List.of(), first.tiers().stream().map(tier -> List.of(tier.key(), tier.help())).toList());
    cards.stream().filter(card -> !card.entrant().builtIn()).forEach(card -> detail(report, card));
    return report;
  }

  private static void detail(Report report, Scorecard card) {
    List<String> header = new ArrayList<>(ScoreText.HEADER);
    header.set(0, "tier");
    report.heading(card.name());
    report.table(
        header,
        card.tiers().stream().map(tier -> ScoreText.row(tier.key(), card.tally(tier))).toList());
    List<List<String>> misses = ScoreText.misses(card);
    if (!misses.isEmpty()) {
      report.paragraph("It missed these tasks. The same command with --replay TASK shows one.");
      report.table(List.of("task", "rig", "what happened"), misses);
    }
    Task task = card.tasks().get(0);
    report.collapsed("Its scenario for " + task.name(), card.entrant().scenario(task).toString());
  }

  /** Draws, for each law, the share of the tasks whose number is at most x. */
  private LineChart shares(String title, Axis x, ToDoubleFunction<Verdict> number) {
    LineChart chart = new LineChart(title, x, Axis.linear("share of tasks", "%")).distinct();
    for (Scorecard card : cards) {
      double[] sorted =
          card.verdicts().stream().mapToDouble(number).filter(Double::isFinite).toArray();
      Arrays.sort(sorted);
      // Two points for each task make a staircase.
      int points = 2 * sorted.length;
      chart.line(
          card.name(),
          IntStream.range(0, points).mapToDouble(i -> sorted[i / 2]).toArray(),
          IntStream.range(0, points)
              .mapToDouble(i -> 100.0 * Math.ceil(i / 2.0) / card.tasks().size())
              .toArray());
    }
    return chart;
  }
}
