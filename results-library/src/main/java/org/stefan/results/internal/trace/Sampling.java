package org.stefan.results.internal.trace;

import org.stefan.simulation.Metric;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Summary;

/**
 * When a report samples a run. It has its own clock: the output rows may be too far apart to show
 * the probe. A run without a probe is cut into 250 equal stretches, which stand in for periods.
 *
 * @param period the probe's, or the length of a stretch, in s
 * @param perPeriod so many samples give the mean of all of a period's lower harmonics exactly
 * @param total about how many samples the whole run has
 */
public record Sampling(double period, int perPeriod, long total, boolean probed) {
  /** Up to so many periods can be told apart across a page, and are kept from the run's start. */
  private static final int READABLE_PERIODS = 24;

  private static final int LAST_PERIODS = 3;
  private static final int STRETCHES = 250;
  private static final int FEWEST_SAMPLES = 4000;
  private static final double MOST_SAMPLES = 2e6;

  public static Sampling of(Simulation simulation) {
    double duration = simulation.duration();
    double probe = simulation.probePeriod();
    boolean probed = probe > 0 && probe < duration;
    double periods = probed ? duration / probe : STRETCHES;
    int perPeriod =
        (int) Math.max(FEWEST_SAMPLES / periods, Math.max(8, Math.min(40, MOST_SAMPLES / periods)));
    return new Sampling(
        probed ? probe : duration / STRETCHES, perPeriod, (long) (periods * perPeriod) + 2, probed);
  }

  /** Returns the time between samples, in s. */
  public double every() {
    return period / perPeriod;
  }

  /** Returns how many samples make the last periods, both ends included. */
  int last() {
    return LAST_PERIODS * perPeriod + 1;
  }

  /** Returns how many make the readable periods. */
  int first() {
    return (int) Math.min(total, READABLE_PERIODS * perPeriod + 1);
  }

  /**
   * Returns up to when to show the start of a run: past its settling, unless that takes most of it.
   */
  public double startUntil(Summary summary) {
    double settled = 1.5 * summary.find(Metric.SETTLING_TIME).orElse(0);
    double end = summary.get(Metric.END_TIME);
    return Math.min(end, Math.max(10 * period, settled < end / 2 ? settled : 0));
  }
}
