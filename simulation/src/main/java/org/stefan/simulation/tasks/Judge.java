package org.stefan.simulation.tasks;

import org.stefan.api.Material;
import org.stefan.api.Numbers;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Summary;
import org.stefan.simulation.tasks.internal.Sizing;

/** Judges by the task's own clock, so that a law with another probe, or none, is treated alike. */
final class Judge {
  private static final int WINDOW_PERIODS = 10;

  private final Task task;
  private final Scale scale;
  private final double period;

  Judge(Task task) {
    this.task = task;
    scale = task.scale();
    period = scale.duration() / Sizing.PERIODS;
  }

  Verdict verdict(double[] times, double[] positions, Summary summary) {
    if (summary.outcome() != Outcome.COMPLETED) {
      return Verdict.lost(summary.outcome(), summary.reason());
    }
    check(times, positions);
    double[] integral = new double[times.length];
    for (int i = 1; i < times.length; i++) {
      double sum = positions[i] - task.peak(times[i]) + positions[i - 1] - task.peak(times[i - 1]);
      integral[i] = integral[i - 1] + (times[i] - times[i - 1]) * sum / 2 / scale.length();
    }
    double window = WINDOW_PERIODS * period * (1 - 1e-9);
    double error = Double.NaN;
    double settling = Double.NaN;
    int first = 0;
    for (int last = 0; last < times.length; last++) {
      if (times[last] - times[0] >= window) {
        while (times[last] - times[first + 1] >= window) {
          first++;
        }
        error = (integral[last] - integral[first]) / (times[last] - times[first]);
        if (!(Math.abs(error) <= Verdict.TOLERANCE)) {
          settling = Double.NaN;
        } else if (Double.isNaN(settling)) {
          settling = times[last] / period;
        }
      }
    }
    Material material = scale.material();
    return new Verdict(
        Outcome.COMPLETED,
        "",
        error,
        settling,
        summary.get(Metric.LOST_OUTPUT) / (task.range() * scale.duration()),
        summary.get(Metric.HEAT_SPENT)
            / (material.density() * material.latentHeat() * scale.length()),
        summary.find(Metric.SUPERCOOLING).orElse(0));
  }

  private void check(double[] times, double[] positions) {
    if (times.length != positions.length) {
      throw new IllegalArgumentException(
          "there are " + times.length + " times, but " + positions.length + " positions");
    }
    double widest = period / 4 * (1 + 1e-9);
    double before = 0;
    for (int i = 0; i <= times.length; i++) {
      double time = i < times.length ? times[i] : scale.duration();
      if (!(time - before >= -1e-9 * period && time - before <= widest)) {
        throw new IllegalArgumentException(
            "the rows must run from 0 to "
                + Numbers.brief(scale.duration())
                + " s, at most "
                + Numbers.brief(period / 4)
                + " s apart, but go from "
                + Numbers.brief(before)
                + " to "
                + Numbers.brief(time)
                + " s");
      }
      before = time;
    }
  }
}
