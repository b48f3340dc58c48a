package org.stefan.cli.bench;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.stefan.benchmarks.Everyday;
import org.stefan.results.internal.files.Json;
import org.stefan.results.internal.files.Provenance;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.results.internal.report.Report;
import org.stefan.results.internal.report.Verdict;

/** Runs the everyday scenarios, and writes each one's time beside its error. */
public final class EverydayFiles {
  public static final List<String> NAMES = List.of("bench.json", Report.FILE);

  private static final List<String> HEADER =
      List.of("scenario", "steps", "time", "error in s", "other time", "other error", "speed-up");
  private static final String ROW = "%-18s %6s %10s %10s %11s %12s %9s%n";

  private EverydayFiles() {}

  /** Times the scenarios whose name holds the given text. */
  public static void write(
      Everyday everyday,
      String part,
      ResultFolder folder,
      PrintWriter out,
      DoubleConsumer progress) {
    List<Everyday.Line> lines = new ArrayList<>();
    everyday.run(
        part,
        line -> {
          if (lines.isEmpty()) {
            out.printf(ROW, HEADER.toArray());
          }
          lines.add(line);
          out.printf(ROW, cells(line).toArray());
        },
        progress);
    // Its gain would swamp the others'.
    OptionalDouble mean =
        lines.stream()
            .filter(line -> line.other() != null && !line.name().equals("enthalpy"))
            .mapToDouble(line -> Math.log(speedUp(line)))
            .average();
    String verdict =
        mean.isPresent()
            ? "Without enthalpy, the geometric mean of the speed-ups is "
                + twoDigits(Math.exp(mean.getAsDouble()))
                + "."
            : lines.size() + " scenarios were timed.";
    out.println(verdict);
    Map<String, @Nullable Object> json = Provenance.BUILT_IN.json(JmhFiles.FORMAT_VERSION);
    json.put("scenarios", lines.stream().map(EverydayFiles::entry).toList());
    folder.write("bench.json", Json.pretty(json));
    new Report("stefan bench: everyday scenarios")
        .verdict(Verdict.GOOD, verdict)
        .table(HEADER, lines.stream().map(EverydayFiles::cells).toList())
        .paragraph(JmhFiles.machine())
        .save(folder, Provenance.BUILT_IN);
  }

  private static double speedUp(Everyday.Line line) {
    return Objects.requireNonNull(line.other()).seconds() / line.today().seconds();
  }

  private static List<String> cells(Everyday.Line line) {
    Everyday.Figures other = line.other();
    return List.of(
        line.name(),
        Long.toString(line.steps()),
        JmhFiles.duration(line.today().seconds()),
        error(line.today()),
        other == null ? "" : JmhFiles.duration(other.seconds()),
        other == null ? "" : error(other),
        other == null ? "" : twoDigits(speedUp(line)));
  }

  private static String error(Everyday.Figures figures) {
    return String.format(Locale.ROOT, "%.1e", figures.error());
  }

  private static String twoDigits(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  private static Map<String, Object> entry(Everyday.Line line) {
    Map<String, Object> entry = new LinkedHashMap<>(Map.of("name", line.name()));
    entry.put("steps", line.steps());
    entry.put("seconds_per_run", line.today().seconds());
    entry.put("error", line.today().error());
    Everyday.Figures other = line.other();
    if (other != null) {
      entry.put("other_seconds_per_run", other.seconds());
      entry.put("other_error", other.error());
    }
    return entry;
  }
}
