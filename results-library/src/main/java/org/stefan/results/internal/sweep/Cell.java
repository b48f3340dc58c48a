package org.stefan.results.internal.sweep;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;

/** The settings that share a cell of a map, or a point of a curve. */
final class Cell {
  static final String SETTLED = "settled";
  static final String UNSETTLED = "not settled";
  static final String SOME_SETTLED = "some settled";
  static final String MIXED = "some ended early";

  private final int[] outcomes = new int[Outcome.values().length];
  private int runs;
  private int settled;
  private int measured;
  private double sum;
  int settings;
  double deviation = Double.NaN;
  double lowest = Double.NaN;
  double highest = Double.NaN;

  /** Pools the chosen settings by a group number below the count. */
  static Cell[] pool(
      Results results, Metric metric, IntPredicate chosen, int count, IntUnaryOperator group) {
    Cell[] cells = new Cell[count];
    Arrays.setAll(cells, i -> new Cell());
    Ensemble ensemble = results.ensemble(metric);
    IntStream.range(0, results.settings)
        .filter(chosen)
        .forEach(setting -> cells[group.applyAsInt(setting)].add(results, ensemble, setting));
    return cells;
  }

  private void add(Results results, Ensemble ensemble, int setting) {
    settings++;
    for (int repeat = 0; repeat < results.sweep.repeats(); repeat++) {
      int run = results.sweep.runOf(setting, repeat);
      runs++;
      outcomes[results.outcome(run).ordinal()]++;
      settled += results.settled(run) ? 1 : 0;
    }
    if (!Double.isNaN(ensemble.mean()[setting])) {
      boolean first = measured++ == 0;
      sum += ensemble.mean()[setting];
      deviation = ensemble.deviation()[setting];
      lowest = first ? ensemble.lowest()[setting] : Math.min(lowest, ensemble.lowest()[setting]);
      highest =
          first ? ensemble.highest()[setting] : Math.max(highest, ensemble.highest()[setting]);
    }
  }

  /** Returns the metric's mean, or NaN if no completed run has it. */
  double mean() {
    return sum / measured;
  }

  double completedPercent() {
    return 100.0 * completed() / runs;
  }

  boolean allCompleted() {
    return completed() == runs;
  }

  /**
   * Says how the runs ended. Settling is told apart only where the sweep has a map to settle on.
   */
  String category(boolean settling) {
    if (allCompleted()) {
      if (!settling) {
        return Outcome.COMPLETED.key();
      }
      return settled == runs ? SETTLED : settled > 0 ? SOME_SETTLED : UNSETTLED;
    }
    return completed() > 0
        ? MIXED
        : Collections.max(
                List.of(Outcome.values()),
                Comparator.comparingInt(outcome -> outcomes[outcome.ordinal()]))
            .key();
  }

  private int completed() {
    return outcomes[Outcome.COMPLETED.ordinal()];
  }
}
