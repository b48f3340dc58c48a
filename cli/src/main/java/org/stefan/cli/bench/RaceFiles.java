package org.stefan.cli.bench;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stefan.api.Numbers;
import org.stefan.benchmarks.peers.Effort;
import org.stefan.benchmarks.peers.Race;
import org.stefan.results.internal.files.CsvTable;
import org.stefan.results.internal.files.Provenance;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.results.internal.report.Axis;
import org.stefan.results.internal.report.LineChart;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.report.Verdict;

/** Runs the race against the baselines, and writes its table and work-precision diagram. */
public final class RaceFiles {
  public static final List<String> NAMES = List.of("baselines.csv", Report.FILE);

  private static final List<String> SHOWN =
      List.of("accuracy", "program", "error in s", "time", "stefan is faster by");

  /** About this much of the time goes to the warm runs, and the rest to the whole processes. */
  private static final double WARM_SHARE = 0.8;

  private final PrintWriter out;
  private final List<Race.Entry> entries = new ArrayList<>();
  private final Report report = new Report("stefan beside CVODE and SciPy");

  public RaceFiles(PrintWriter out) {
    this.out = out;
  }

  /** Returns whether every program that could be run met every accuracy. */
  public boolean write(boolean quick, ResultFolder folder, DoubleConsumer progress) {
    try (Race race = new Race()) {
      race.missing().forEach(advice -> warn("Left out: " + advice));
      print(SHOWN);
      race.run(
          quick,
          entry -> {
            entries.add(entry);
            print(cells(entry));
          },
          share -> progress.accept(WARM_SHARE * share));
      progress.accept(WARM_SHARE);
      timeWholeProcesses(race);
    }
    entries.stream()
        .filter(entry -> !entry.met())
        .forEach(
            entry ->
                warn(
                    entry.program()
                        + " missed the accuracy "
                        + Numbers.brief(entry.accuracy())
                        + "."));
    try (CsvTable table =
        new CsvTable(
            folder.open("baselines.csv"),
            List.of(
                "accuracy",
                "program",
                "nodes",
                "harmonics",
                "tolerance",
                "max_step",
                "error",
                "met",
                "seconds",
                "ratio"))) {
      for (Race.Entry entry : entries) {
        Effort effort = entry.effort();
        table.row(
            List.of(
                entry.accuracy(),
                entry.program(),
                effort.nodes(),
                effort.harmonics(),
                effort.tolerance(),
                effort.maxStep(),
                entry.error(),
                entry.met(),
                entry.seconds(),
                ratio(entry)));
      }
    }
    boolean met = entries.stream().allMatch(Race.Entry::met);
    judge(met);
    report
        .figure(diagram())
        .table(SHOWN, entries.stream().map(this::cells).toList())
        .paragraph(JmhFiles.machine())
        .save(folder, Provenance.BUILT_IN);
    return met;
  }

  private void timeWholeProcesses(Race race) {
    Path home = Path.of(System.getProperty("stefan.home", ""));
    Optional<Path> launcher =
        Stream.of("stefan", "bin/stefan")
            .map(name -> home.resolve(name).toAbsolutePath())
            .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
            .findFirst();
    Optional<Race.Entry> scipy = find(Race.SCIPY, Race.HEADLINE);
    if (launcher.isPresent() && scipy.isPresent()) {
      double own = race.wholeProduct(launcher.get());
      double other = race.wholeBaseline(scipy.get());
      String sentence =
          "As whole processes, stefan run with its report takes "
              + JmhFiles.duration(own)
              + " and SciPy "
              + JmhFiles.duration(other)
              + ": "
              + Numbers.brief(other / own)
              + " times as long.";
      out.println(sentence);
      report.paragraph(sentence);
    }
  }

  private void judge(boolean met) {
    OptionalDouble least =
        entries.stream()
            .filter(entry -> !entry.program().equals(Race.PRODUCT))
            .mapToDouble(this::ratio)
            .min();
    if (!met) {
      report.verdict(
          Verdict.FAILED, "Not every program met its accuracy, so the times do not compare.");
    } else if (least.isEmpty()) {
      report.verdict(Verdict.WARNING, "No baseline could be run.");
    } else {
      report.verdict(
          least.getAsDouble() > 1 ? Verdict.GOOD : Verdict.WARNING,
          "Each program met each accuracy. At its closest, a baseline takes "
              + Numbers.brief(least.getAsDouble())
              + " times as long as stefan.");
    }
  }

  private LineChart diagram() {
    LineChart chart =
        new LineChart(
            "Work against precision",
            Axis.log("largest error in s", "m"),
            Axis.log("best solve time", "s"));
    entries.stream()
        .collect(
            Collectors.groupingBy(Race.Entry::program, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (program, own) ->
                chart.series(
                    program,
                    LineChart.Style.LINE_AND_POINTS,
                    own.stream().mapToDouble(Race.Entry::error).toArray(),
                    own.stream().mapToDouble(Race.Entry::seconds).toArray()));
    return chart;
  }

  private Optional<Race.Entry> find(String program, double accuracy) {
    return entries.stream()
        .filter(entry -> entry.program().equals(program) && entry.accuracy() == accuracy)
        .findFirst();
  }

  private double ratio(Race.Entry entry) {
    return entry.seconds() / find(Race.PRODUCT, entry.accuracy()).orElseThrow().seconds();
  }

  private List<String> cells(Race.Entry entry) {
    return List.of(
        Numbers.brief(entry.accuracy()),
        entry.program(),
        Numbers.brief(entry.error()),
        JmhFiles.duration(entry.seconds()),
        entry.program().equals(Race.PRODUCT) ? "" : Numbers.brief(ratio(entry)));
  }

  private void print(List<String> cells) {
    out.printf("%-9s %-8s %-11s %-10s %s%n", cells.toArray());
  }

  private void warn(String text) {
    out.println(text);
    report.warning(text);
  }
}
