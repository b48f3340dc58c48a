package org.stefan.cli.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Numbers;
import org.stefan.benchmarks.Jmh;
import org.stefan.benchmarks.Timing;
import org.stefan.results.internal.files.Json;
import org.stefan.results.internal.files.Provenance;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.results.internal.report.Axis;
import org.stefan.results.internal.report.LineChart;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.report.Verdict;
import org.stefan.results.internal.run.Account;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;

/** Writes what JMH measured. */
public final class JmhFiles {
  public static final List<String> NAMES =
      List.of("bench.json", "jmh.json", "jmh.log", Report.FILE);

  static final int FORMAT_VERSION = 1;

  private JmhFiles() {}

  /** Writes the timing of one scenario, whose trial run the account describes. */
  public static void writeScenario(
      Jmh jmh,
      String name,
      Account trial,
      Provenance provenance,
      ResultFolder folder,
      PrintWriter out) {
    Timing timing = jmh.timings().get(0);
    long steps = (long) trial.summary().get(Metric.STEPS);
    String sentence =
        "A warm run takes "
            + duration(timing.seconds())
            + spread(timing)
            + " for "
            + steps
            + " steps, and allocates "
            + Numbers.brief(timing.bytes() / 1000)
            + " kB.";
    boolean completed = trial.summary().outcome() == Outcome.COMPLETED;
    Report report =
        new Report("stefan bench: " + name)
            .verdict(completed ? Verdict.GOOD : Verdict.WARNING, sentence);
    out.println(sentence);
    if (!completed) {
      report.warning(trial.verdict());
      out.println(trial.verdict());
    }
    double[] times = timing.iterations().stream().mapToDouble(seconds -> 1000 * seconds).toArray();
    report.figure(
        new LineChart(
                "Time of a run", Axis.linear("measured iteration", ""), Axis.linear("time", "ms"))
            .series(
                "iteration",
                LineChart.Style.POINTS,
                IntStream.rangeClosed(1, times.length).asDoubleStream().toArray(),
                times)
            .markY("mean", 1000 * timing.seconds()));
    report.collapsed("Scenario", trial.simulation().scenario().toYaml());
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("seconds_per_run", timing.seconds());
    json.put("seconds_error", timing.error());
    json.put("bytes_per_run", timing.bytes());
    json.put("steps", steps);
    json.put("outcome", trial.summary().outcome().key());
    write(jmh, json, report, provenance, folder);
  }

  /** Writes the timings of the parts. */
  public static void writeSuite(Jmh jmh, ResultFolder folder, PrintWriter out) {
    List<List<String>> rows = new ArrayList<>();
    List<Object> entries = new ArrayList<>();
    for (Timing timing : jmh.timings()) {
      rows.add(
          List.of(
              timing.name(),
              duration(timing.seconds()) + spread(timing),
              Long.toString(Math.round(timing.bytes()))));
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("name", timing.name());
      entry.put("seconds_per_call", timing.seconds());
      entry.put("seconds_error", timing.error());
      entry.put("bytes_per_call", timing.bytes());
      entries.add(entry);
    }
    rows.forEach(row -> out.printf("%-52s %-24s %10s B%n", row.toArray()));
    Report report =
        new Report("stefan bench: the parts")
            .verdict(Verdict.GOOD, rows.size() + " benchmarks ran.")
            .table(List.of("benchmark", "time of a call", "bytes allocated"), rows);
    write(jmh, Map.of("benchmarks", entries), report, Provenance.BUILT_IN, folder);
  }

  private static void write(
      Jmh jmh,
      Map<String, Object> fields,
      Report report,
      Provenance provenance,
      ResultFolder folder) {
    Map<String, @Nullable Object> json = provenance.json(FORMAT_VERSION);
    json.putAll(fields);
    folder.write("bench.json", Json.pretty(json));
    folder.write("jmh.json", jmh.json());
    folder.write("jmh.log", jmh.log());
    report.paragraph(machine()).save(folder, provenance);
  }

  private static String spread(Timing timing) {
    return Double.isFinite(timing.error())
        ? " ± " + Math.round(100 * timing.error() / timing.seconds()) + "%"
        : "";
  }

  static String duration(double seconds) {
    List<String> units = List.of("s", "ms", "µs", "ns");
    int unit = (int) Math.max(0, Math.min(3, Math.ceil(-Math.log10(seconds) / 3)));
    return Numbers.brief(seconds * Math.pow(1000, unit)) + " " + units.get(unit);
  }

  static String machine() {
    return "Measured on "
        + System.getProperty("os.name")
        + " "
        + System.getProperty("os.arch")
        + " with "
        + Runtime.getRuntime().availableProcessors()
        + " cores and Java "
        + System.getProperty("java.version")
        + ". Compare times only within one report.";
  }
}
