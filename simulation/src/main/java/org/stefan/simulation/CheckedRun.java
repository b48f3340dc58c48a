package org.stefan.simulation;

import java.util.Optional;

/**
 * A run that was compared with a finer solution.
 *
 * @param summary the run's own, with {@link Metric#INTERFACE_ERROR} unless there is no estimate
 * @param warning the settings to change if the error is above {@link #TOLERATED}, or else why there
 *     is no estimate; empty if all is well, and after a run that diverged or failed
 */
public record CheckedRun(Summary summary, Optional<String> warning) {
  /** The error in s above which a run gets a warning, as a share of the bar's length. */
  public static final double TOLERATED = 1e-5;
}
