package org.stefan.results.internal.tune;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stefan.results.internal.report.Axis;
import org.stefan.results.internal.report.LineChart;
import org.stefan.results.internal.report.LineChart.Style;
import org.stefan.results.internal.trace.Sampling;
import org.stefan.results.internal.trace.TimePlot;
import org.stefan.results.internal.trace.Trace;
import org.stefan.simulation.Column;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Summary;
import org.stefan.simulation.Watcher;

/** The figures of a search. */
final class TuneCharts {

  private static final String OWN = "own values";

  private final Search search;
  private final List<Trial> trials;
  private final Trial best;
  private final int bestIndex;

  TuneCharts(Search search, Trial best) {
    this.search = search;
    this.best = best;
    trials = search.trials;
    bestIndex = trials.stream().map(Trial::values).toList().indexOf(best.values());
  }

  /** Returns s in the best run, and with the scenario's own values. */
  List<LineChart> runs(Optional<Trial> own) {
    TimePlot plot = new TimePlot("Interface", Axis.linear("s", "m"));
    Simulation simulation = search.space.prepare(best.values(), 0);
    Summary summary = draw(plot, "best", simulation);
    own.ifPresent(trial -> draw(plot, OWN, search.space.prepare(trial.values(), 0)));
    return plot.target("optimizer", simulation::optimizer)
        .charts(summary.get(Metric.END_TIME), Sampling.of(simulation).startUntil(summary));
  }

  private static Summary draw(TimePlot plot, String name, Simulation simulation) {
    Sampling sampling = Sampling.of(simulation);
    Trace front = new Trace(sampling);
    plot.line(name, front);
    return simulation.run(
        List.of(new Watcher(sampling.every(), row -> front.add(row.get(Column.INTERFACE)))));
  }

  /** Returns the fitted run at the measured rows of a quantity, and the gaps between them. */
  List<LineChart> fit(Rows rows, Optional<Trial> own) {
    boolean front = rows.column == Column.INTERFACE;
    LineChart over =
        new LineChart(
                rows.key(), TimePlot.TIME, front ? Axis.linear("s", "m") : Axis.linear("T", "°C"))
            .series("measured", Style.HOLLOW_POINTS, rows.time, rows.value)
            .line("best", rows.time, simulated(rows, best));
    own.filter(trial -> !trial.allLost())
        .ifPresent(trial -> over.series(OWN, Style.DASHED, rows.time, simulated(rows, trial)));
    double[] gaps = Arrays.copyOfRange(best.marks().get(0).residuals(), rows.from, rows.to());
    return List.of(
        over,
        new LineChart("Best run less " + rows.key(), TimePlot.TIME, Axis.linear("gap", rows.unit()))
            .series("gap", Style.POINTS, rows.time, gaps));
  }

  private static double[] simulated(Rows rows, Trial trial) {
    double[] residuals = trial.marks().get(0).residuals();
    return IntStream.range(0, rows.time.length)
        .mapToDouble(i -> rows.value[i] + residuals[rows.from + i])
        .toArray();
  }

  LineChart history() {
    return scatter(
        new LineChart("In the order tried", Axis.linear("setting", ""), valueAxis()),
        i -> i,
        this::value);
  }

  List<LineChart> againstKeys() {
    return IntStream.range(0, search.space.size())
        .mapToObj(
            k ->
                scatter(
                    new LineChart(
                        "Against " + search.space.keys.get(k).key(), axis(k), valueAxis()),
                    i -> key(i, k),
                    this::value))
        .toList();
  }

  /** Returns where the settings lie against the first two keys, the lost ones too. */
  LineChart plane() {
    return scatter(
        new LineChart("Where the settings lie", axis(0), axis(1)), i -> key(i, 0), i -> key(i, 1));
  }

  private LineChart scatter(LineChart chart, IntToDoubleFunction x, IntToDoubleFunction y) {
    add(chart, "tried", Style.HOLLOW_POINTS, i -> trials.get(i).lost() == 0, x, y);
    add(chart, "best", Style.POINTS, i -> i == bestIndex, x, y);
    add(chart, "with lost runs", Style.HOLLOW_POINTS, i -> trials.get(i).lost() > 0, x, y);
    return chart;
  }

  private void add(
      LineChart chart,
      String name,
      Style style,
      IntPredicate chosen,
      IntToDoubleFunction x,
      IntToDoubleFunction y) {
    int[] shown =
        IntStream.range(0, trials.size())
            .filter(chosen)
            .filter(i -> !Double.isNaN(y.applyAsDouble(i)))
            .toArray();
    if (shown.length > 0) {
      chart.series(
          name,
          style,
          Arrays.stream(shown).mapToDouble(x).toArray(),
          Arrays.stream(shown).mapToDouble(y).toArray());
    }
  }

  private double value(int trial) {
    return trials.get(trial).value();
  }

  private double key(int trial, int key) {
    double value = trials.get(trial).values().get(key);
    return search.space.keys.get(key).logarithmic() ? Math.abs(value) : value;
  }

  private Axis axis(int key) {
    FreeKey free = search.space.keys.get(key);
    return free.logarithmic()
        ? Axis.log((free.low() < 0 ? "-" : "") + free.key(), free.unit())
        : Axis.linear(free.key(), free.unit());
  }

  private Axis valueAxis() {
    return Axis.suiting(
        search.goal.name(), search.goal.unit(), trials.stream().mapToDouble(Trial::value));
  }
}
