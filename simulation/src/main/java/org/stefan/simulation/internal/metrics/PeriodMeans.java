package org.stefan.simulation.internal.metrics;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stefan.simulation.Metric;
import org.stefan.simulation.internal.history.History;
import org.stefan.simulation.internal.model.Experiment;
import org.stefan.simulation.internal.model.RunParts;

/** The metrics of the period average, which is slow enough to be read at the end of each step. */
final class PeriodMeans {
  private static final double SETTLED = 0.01;

  /** A stay in the band must last for so many turns of the loop. */
  private static final double LEAST_TURNS = 3;

  /** A mean that moves back by less than this share of the bar in a period is at rest. */
  private static final double AT_REST = 1e-6;

  private final Experiment experiment;
  private final double period;
  private final @Nullable MovingOptimum optimum;
  private final SlidingMean mean;
  private final double approach;
  private final Settling settling;
  private double lastTime = Double.NaN;
  private double lastWall;
  private double lastAdvance;
  private final Peak overshoot = new Peak();
  private final Peak deepest = new Peak();
  private double supercooledTime;
  private final Peak farthest = new Peak();
  private final Peak recession = new Peak();
  private double recedingTime;

  PeriodMeans(RunParts parts, History history, @Nullable MovingOptimum optimum) {
    experiment = parts.experiment();
    period = parts.probePeriod();
    this.optimum = optimum;
    mean = new SlidingMean(period, history);
    settling =
        new Settling(
            SETTLED * experiment.length(), Double.isFinite(parts.conditions().jumpPeriod()));
    approach = optimum != null && optimum.position(0) < experiment.initialInterface() ? -1 : 1;
  }

  void add(Span now, double noise) {
    if (now.end() >= period) {
      if (Double.isNaN(lastTime)) {
        read(now, period, noise);
      }
      read(now, now.end(), noise);
    }
    mean.leave(now);
  }

  private void read(Span now, double time, double noise) {
    mean.evaluate(now, time);
    double wall = mean.wall + noise;
    double advance = mean.advance + AT_REST * experiment.length();
    if (time > lastTime) {
      supercooledTime += (time - lastTime) * negativeShare(lastWall, wall);
      recedingTime += (time - lastTime) * negativeShare(lastAdvance, advance);
    }
    deepest.add(time, -mean.wall);
    farthest.add(time, mean.position);
    recession.add(time, farthest.highest() - mean.position);
    if (optimum != null) {
      double gap = mean.position - optimum.position(time);
      overshoot.add(time, approach * gap);
      if (Math.abs(gap) > SETTLED * experiment.length()) {
        settling.leave();
      } else {
        if (!settling.isInside()) {
          double stay = LEAST_TURNS * turn(mean.position);
          double entry = time > lastTime ? entry(now, optimum, lastTime, time) : time;
          settling.enter(entry, mean.position - optimum.position(entry), stay);
        }
        settling.stay(time, gap);
      }
    }
    lastTime = time;
    lastWall = wall;
    lastAdvance = advance;
  }

  /** Returns the time for a change to go round: period, delay, and the slowest conduction. */
  private double turn(double position) {
    double conduction = Math.pow(2 * position / Math.PI, 2) / experiment.medium().diffusivity();
    return period + experiment.delay() + conduction;
  }

  private double entry(Span now, MovingOptimum target, double from, double to) {
    double outside = from;
    double inside = to;
    for (int round = 0; round < 30; round++) {
      double time = (outside + inside) / 2;
      mean.evaluate(now, time);
      if (Math.abs(mean.position - target.position(time)) > SETTLED * experiment.length()) {
        outside = time;
      } else {
        inside = time;
      }
    }
    return inside;
  }

  private static double negativeShare(double first, double last) {
    if ((first < 0) == (last < 0)) {
      return first < 0 ? 1 : 0;
    }
    return -Math.min(first, last) / Math.abs(last - first);
  }

  /** Adds these metrics to the instant ones, which stand in for them when there is no probe. */
  void report(Map<Metric, Double> values) {
    if (Double.isNaN(lastTime)) {
      return;
    }
    if (optimum != null) {
      values.put(Metric.SETTLING_TIME, settling.time());
      values.put(Metric.OVERSHOOT, overshoot.highest());
    }
    // With a melting range a cold wall has frozen, and is not supercooled.
    supercooledTime = experiment.body().meltingRange() > 0 ? 0 : supercooledTime;
    values.put(
        Metric.AVERAGE_SUPERCOOLING,
        period > 0
            ? Validity.kelvin(experiment.medium(), supercooledTime > 0 ? deepest.highest() : 0)
            : values.getOrDefault(Metric.SUPERCOOLING, 0.0));
    values.put(
        Metric.AVERAGE_SUPERCOOLED_TIME,
        period > 0 ? supercooledTime : values.getOrDefault(Metric.SUPERCOOLED_TIME, 0.0));
    values.put(
        Metric.AVERAGE_RECESSION,
        period > 0 ? recession.highest() : values.getOrDefault(Metric.RECESSION, 0.0));
    values.put(
        Metric.AVERAGE_RECEDING_TIME,
        period > 0 ? recedingTime : values.getOrDefault(Metric.RECEDING_TIME, 0.0));
  }
}
