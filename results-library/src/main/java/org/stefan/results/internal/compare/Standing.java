package org.stefan.results.internal.compare;

import com.google.common.math.Stats;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stefan.api.Numbers;
import org.stefan.results.internal.trace.Trace;
import org.stefan.simulation.Column;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Summary;

/** A contender's runs, and what the table says of them. */
record Standing(Contender contender, List<Finish> finishes) {
  private static final List<Metric> METRICS =
      List.of(
          Metric.SETTLING_TIME,
          Metric.LOST_OUTPUT,
          Metric.OVERSHOOT,
          Metric.HEAT_SPENT,
          Metric.SUPERCOOLING,
          Metric.MEAN_INTERFACE);

  /** So many contenders, evenly spread, have their error estimated. */
  private static final int CHECKED = 8;

  /** Runs on all cores, and tells the share of the runs that are done. */
  static List<Standing> ofAll(List<Contender> all, boolean checked, DoubleConsumer progress) {
    double runs = all.stream().mapToInt(one -> one.runs().size()).sum();
    AtomicInteger done = new AtomicInteger();
    Runnable count = () -> progress.accept(done.incrementAndGet() / runs);
    int stride = (all.size() - 1) / CHECKED + 1;
    return IntStream.range(0, all.size())
        .parallel()
        .mapToObj(i -> of(all.get(i), checked && i % stride == 0, count))
        .toList();
  }

  private static Standing of(Contender contender, boolean checked, Runnable afterEach) {
    List<Simulation> runs = contender.runs();
    return new Standing(
        contender,
        IntStream.range(0, runs.size())
            .parallel()
            .mapToObj(
                i -> {
                  Finish finish = Finish.of(runs.get(i), i == 0, checked && i == 0);
                  afterEach.run();
                  return finish;
                })
            .toList());
  }

  /** Returns the first seed's run. */
  Finish first() {
    return finishes.get(0);
  }

  Trace trace(Column column) {
    return Objects.requireNonNull(first().traces().get(column));
  }

  static List<String> header() {
    List<String> header = new ArrayList<>(List.of(""));
    METRICS.forEach(
        metric -> header.add(metric.key().replace('_', ' ') + " (" + metric.unit() + ")"));
    header.add("outcome");
    return header;
  }

  List<String> cells() {
    List<String> cells = new ArrayList<>(List.of(contender.name()));
    METRICS.forEach(metric -> cells.add(cell(metric)));
    Map<Outcome, Integer> outcomes = new EnumMap<>(Outcome.class);
    summaries().forEach(summary -> outcomes.merge(summary.outcome(), 1, Integer::sum));
    List<String> words = new ArrayList<>();
    outcomes.forEach(
        (outcome, count) -> words.add((finishes.size() > 1 ? count + " " : "") + outcome.key()));
    cells.add(String.join(", ", words));
    return cells;
  }

  /** A run that ended early has had less time to lose or spend anything, so it is left out. */
  private String cell(Metric metric) {
    double[] values = values(metric);
    if (values.length == 0) {
      return metric == Metric.SETTLING_TIME && values(Metric.LOST_OUTPUT).length > 0
          ? "never"
          : "-";
    }
    double spread = values.length > 1 ? Stats.of(values).sampleStandardDeviation() : 0;
    return Numbers.brief(Stats.meanOf(values))
        + (spread > 0
            ? " ± " + Numbers.brief(new BigDecimal(spread, new MathContext(2)).doubleValue())
            : "")
        + (values.length < finishes.size()
            ? " (" + values.length + " of " + finishes.size() + ")"
            : "");
  }

  /** Returns a metric of each completed run that has it. */
  double[] values(Metric metric) {
    return summaries()
        .filter(summary -> summary.outcome() == Outcome.COMPLETED)
        .flatMapToDouble(summary -> summary.find(metric).stream())
        .toArray();
  }

  /** Says why the first run to end early did so, if any did. */
  Optional<String> failure() {
    return summaries()
        .filter(summary -> summary.outcome() != Outcome.COMPLETED)
        .findFirst()
        .map(summary -> contender.name() + " ended early: " + summary.reason() + ".");
  }

  Stream<Summary> summaries() {
    return finishes.stream().map(Finish::summary);
  }
}
