package org.stefan.results.internal.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.stefan.simulation.Column;
import org.stefan.simulation.Measured;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Run;
import org.stefan.simulation.Simulation;

/**
 * Fits a run to measured rows. It makes Σ n log(misfit) over the quantities least: that is least
 * squares in which each quantity is weighted by its own scatter, so metres and kelvins can be
 * mixed.
 */
public final class FitGoal implements Goal {
  private static final int SPREAD_PER_KEY = 12;
  private static final int STARTS = 3;

  final List<Rows> quantities = new ArrayList<>();
  final int rows;
  private final double[] times;

  /** Takes the rows that a simulation's section {@code measured} has of these columns. */
  public FitGoal(Simulation simulation, List<Column> columns) {
    int count = 0;
    for (Column column : columns) {
      Measured measured = simulation.measured(column).orElse(null);
      if (measured != null && measured.times().length > 0) {
        quantities.add(new Rows(column, measured.times(), measured.values(), count));
        count += measured.times().length;
      }
    }
    rows = count;
    times =
        quantities.stream()
            .flatMapToDouble(one -> DoubleStream.of(one.time))
            .sorted()
            .distinct()
            .toArray();
  }

  /** Returns how many rows there are to fit. */
  public int rows() {
    return rows;
  }

  @Override
  public String name() {
    return (quantities.get(0).column == Column.INTERFACE ? Metric.MISFIT : Metric.WALL_MISFIT)
        .key();
  }

  @Override
  public String unit() {
    return quantities.get(0).unit();
  }

  @Override
  public boolean maximizes() {
    return false;
  }

  /** A front that has left the body stays there for the later rows. */
  @Override
  public Mark judge(Simulation simulation, Run run) {
    double[] residuals = new double[rows];
    int[] next = new int[quantities.size()];
    for (double time : times) {
      if (!run.ended() && !run.advanceTo(time) && !isPhysical(run.summary().outcome())) {
        break;
      }
      for (int q = 0;
          q < next.length && (!run.ended() || isPhysical(run.summary().outcome()));
          q++) {
        Rows one = quantities.get(q);
        for (; next[q] < one.time.length && one.time[next[q]] == time; next[q]++) {
          residuals[one.from + next[q]] = run.sample().get(one.column) - one.value[next[q]];
        }
      }
    }
    if (run.ended() && !isPhysical(run.summary().outcome())) {
      return Mark.lost(
          run.summary().outcome().key() + ": " + run.summary().reason(),
          1 - 0.5 * run.time() / simulation.duration());
    }
    double cost =
        quantities.stream()
            .mapToDouble(one -> one.time.length * Math.log(one.scatter(residuals)))
            .sum();
    return new Mark("", cost, quantities.get(0).misfit(residuals), residuals);
  }

  private static boolean isPhysical(Outcome outcome) {
    return List.of(Outcome.COMPLETED, Outcome.MELTED_THROUGH, Outcome.VANISHED, Outcome.STOPPED)
        .contains(outcome);
  }

  /** Returns the reciprocal of each row's scatter in a trial. */
  double[] weights(Trial trial) {
    double[] weights = new double[rows];
    for (Rows one : quantities) {
      Arrays.fill(weights, one.from, one.to(), 1 / one.scatter(trial.marks().get(0).residuals()));
    }
    return weights;
  }

  @Override
  public int usualSettings(int keys, boolean noisy) {
    return 200 * (keys + 1);
  }

  @Override
  public void search(Trials trials, long seed) {
    Descent descent = new Descent(trials, this);
    int spread = Math.min(SPREAD_PER_KEY * trials.space.size(), trials.allowed / 4 + 1);
    List<Trial> starts =
        trials.explore(spread, seed).stream()
            .filter(trial -> !trial.allLost())
            .limit(STARTS)
            .toList();
    for (Trial start : starts) {
      descent.from(start);
    }
  }
}
