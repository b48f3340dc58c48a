package org.stefan.results.internal.sweep;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.stefan.results.internal.files.ResultFileException;
import org.stefan.results.internal.report.Words;
import org.stefan.results.internal.request.Seeds;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.sweep.Dimension;
import org.stefan.simulation.sweep.Sweep;
import org.stefan.simulation.sweep.SweepException;

/**
 * The few columns of {@code results.csv} that the report needs, as primitive arrays. A setting is
 * one value for each varied key but the noise seed; it has one run for each seed.
 */
public final class Results {
  /** Drawn for a sweep over one key, beside the metric that ranks it. */
  static final List<Metric> USUAL =
      List.of(Metric.LOST_OUTPUT, Metric.MEAN_INTERFACE, Metric.SETTLING_TIME);

  private static final int BYTES_PER_RUN = 64;

  /** How often an outcome came about, and its first run with the reason. */
  record Occurrence(int count, int firstRun, String reason) {}

  final Sweep sweep;
  final int settings;
  final Map<Outcome, Occurrence> outcomes = new EnumMap<>(Outcome.class);

  /** The keys that tell the settings apart. */
  final List<Coordinate> coordinates = new ArrayList<>();

  /** The estimated error in s of each run that was checked. */
  final Map<Integer, Double> errors = new TreeMap<>();

  private final Outcome[] outcomeOfRun;
  private final BitSet settled = new BitSet();
  private final Map<Metric, double[]> columns = new EnumMap<>(Metric.class);
  private final Map<Metric, Ensemble> ensembles = new EnumMap<>(Metric.class);

  Results(Sweep sweep, Path file) {
    this.sweep = sweep;
    settings = sweep.size() / sweep.repeats();
    outcomeOfRun = new Outcome[sweep.size()];
    USUAL.forEach(metric -> columns.put(metric, new double[sweep.size()]));
    sweep.ranking().ifPresent(ranking -> columns.put(ranking.metric(), new double[sweep.size()]));
    try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(file)) {
      rows.forEach(this::read);
    } catch (IOException e) {
      throw new ResultFileException(file, e);
    }
    place();
  }

  /** Refuses, before its work is done, a sweep whose index and report would not fit the heap. */
  public static void requireRoom(Sweep sweep) {
    long needed = (BYTES_PER_RUN + 16L * sweep.dimensions().size()) * sweep.size();
    if (needed > Runtime.getRuntime().maxMemory()) {
      throw new SweepException(
          Words.runs(sweep.size())
              + " need a larger heap: set STEFAN_OPTS=-Xmx"
              + ((needed >> 30) + (needed >> 32) + 1)
              + "g, or split the sweep");
    }
  }

  private void read(NamedCsvRecord row) {
    int run = Integer.parseInt(row.getField(0));
    Outcome outcome =
        Outcome.valueOf(row.getField("outcome").toUpperCase(Locale.ROOT).replace('-', '_'));
    outcomeOfRun[run] = outcome;
    outcomes.merge(
        outcome,
        new Occurrence(1, run, row.getField("reason")),
        (first, next) -> new Occurrence(first.count + 1, first.firstRun, first.reason));
    row.findField(Metric.INTERFACE_ERROR.key())
        .filter(cell -> !cell.isEmpty())
        .ifPresent(cell -> errors.put(run, Double.parseDouble(cell)));
    // The metrics of a run that ended early cover less time, and would look the better for it.
    boolean completed = outcome == Outcome.COMPLETED;
    settled.set(run, completed && !row.getField(Metric.SETTLING_TIME.key()).isEmpty());
    columns.forEach(
        (metric, column) -> {
          String cell = completed ? row.findField(metric.key()).orElse("") : "";
          column[run] = cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
        });
  }

  private void place() {
    Map<Integer, Coordinate> byColumn = new LinkedHashMap<>();
    for (int i = 0; i < sweep.dimensions().size(); i++) {
      Dimension dimension = sweep.dimensions().get(i);
      boolean repeated = sweep.repeats() > 1 && dimension.key().equals(Seeds.KEY);
      if (!repeated && dimension.levels().size() != 1) {
        byColumn.put(i, new Coordinate(dimension, settings));
      }
    }
    for (int setting = 0; setting < settings; setting++) {
      List<String> values = sweep.values(sweep.runOf(setting, 0));
      for (Map.Entry<Integer, Coordinate> column : byColumn.entrySet()) {
        column.getValue().place(setting, values.get(column.getKey()));
      }
    }
    coordinates.addAll(byColumn.values());
  }

  Outcome outcome(int run) {
    return outcomeOfRun[run];
  }

  boolean settled(int run) {
    return settled.get(run);
  }

  int settledCount() {
    return settled.cardinality();
  }

  /** Returns whether any completed run has the metric. */
  boolean has(Metric metric) {
    return Arrays.stream(column(metric)).anyMatch(Double::isFinite);
  }

  /** Returns a metric by run, with NaN where the run lacks it or ended early. */
  double[] column(Metric metric) {
    return Objects.requireNonNull(columns.get(metric));
  }

  /** Returns a metric by setting, over its seeds. */
  Ensemble ensemble(Metric metric) {
    return ensembles.computeIfAbsent(metric, wanted -> Ensemble.of(sweep, column(wanted)));
  }
}
