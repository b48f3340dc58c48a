package org.stefan.results.internal.score;

import com.google.common.math.Quantiles;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.stefan.simulation.tasks.Verdict;

/**
 * The sum of some verdicts. A median is over the runs that have the number, and NaN without any.
 *
 * @param tasks how many were run
 * @param found in how many the peak was found
 * @param lost how many ended early
 * @param settling the median of {@link Verdict#settling}
 * @param lostOutput the median of {@link Verdict#lostOutput}
 * @param heat the median of {@link Verdict#heat}
 * @param supercooling the median of {@link Verdict#supercooling}
 */
record Tally(
    int tasks,
    int found,
    int lost,
    double settling,
    double lostOutput,
    double heat,
    double supercooling) {
  /** The normal deviate of a two-sided 95% interval. */
  private static final double Z = 1.959963984540054;

  /** Adds up verdicts. */
  static Tally of(List<Verdict> verdicts) {
    return new Tally(
        verdicts.size(),
        (int) verdicts.stream().filter(Verdict::found).count(),
        (int) verdicts.stream().filter(Verdict::lost).count(),
        median(verdicts, Verdict::settling),
        median(verdicts, Verdict::lostOutput),
        median(verdicts, Verdict::heat),
        median(verdicts, Verdict::supercooling));
  }

  private static double median(List<Verdict> verdicts, ToDoubleFunction<Verdict> number) {
    double[] values = verdicts.stream().mapToDouble(number).filter(Double::isFinite).toArray();
    return values.length == 0 ? Double.NaN : Quantiles.median().compute(values);
  }

  /** Returns the share of the tasks in which the peak was found. */
  double share() {
    return (double) found / tasks;
  }

  /** Returns the lower end of Wilson's 95% interval for the share. */
  double shareLow() {
    return found == 0 ? 0 : wilson(-Z);
  }

  /** Returns the upper end of that interval. */
  double shareHigh() {
    return found == tasks ? 1 : wilson(Z);
  }

  private double wilson(double z) {
    double spread = Math.sqrt(found * (1 - share()) + z * z / 4);
    return (found + z * z / 2 + z * spread) / (tasks + z * z);
  }
}
