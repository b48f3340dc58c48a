package org.stefan.results.internal.tune;

import java.util.OptionalDouble;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Run;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Summary;

/** Makes a metric least or greatest. */
public record MetricGoal(Metric metric, boolean maximizes) implements Goal {
  @Override
  public String name() {
    return metric.key();
  }

  @Override
  public String unit() {
    return metric.unit();
  }

  /** Among lost runs, a later end and a nearer miss count as better, which shows the way out. */
  @Override
  public Mark judge(Simulation simulation, Run run) {
    Summary summary = run.finish();
    double end = summary.get(Metric.END_TIME);
    if (!ranToItsEnd(summary.outcome())) {
      return Mark.lost(
          summary.outcome().key() + ": " + summary.reason(), 1 - 0.5 * end / simulation.duration());
    }
    OptionalDouble value = summary.find(metric);
    if (value.isEmpty()) {
      double miss =
          simulation.optimizer(end).orElse(0) - summary.find(Metric.MEAN_INTERFACE).orElse(0);
      return Mark.lost(
          "the run has no " + metric.key(), 0.5 * Math.abs(miss) / simulation.length());
    }
    return new Mark(
        "", (maximizes ? -1 : 1) * value.getAsDouble(), value.getAsDouble(), new double[0]);
  }

  /** Whoever tunes the end time wants to know when the front gets through. */
  private boolean ranToItsEnd(Outcome outcome) {
    return outcome == Outcome.COMPLETED
        || outcome == Outcome.STOPPED
        || (outcome == Outcome.MELTED_THROUGH && metric == Metric.END_TIME);
  }

  @Override
  public int usualSettings(int keys, boolean noisy) {
    return noisy ? 80 * keys : 300 * Math.min(keys, 3) + 60 * Math.max(0, keys - 4);
  }

  @Override
  public void search(Trials trials, long seed) {
    new Evolution(trials, seed).run();
  }
}
