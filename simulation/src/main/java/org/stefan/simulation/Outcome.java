package org.stefan.simulation;

import java.util.Locale;

/** How a run ended. */
public enum Outcome {
  COMPLETED,
  /** The interface reached the end of the bar. */
  MELTED_THROUGH,
  /** The interface came back to the wall. */
  VANISHED,
  /** The solution blew up, or could not be followed any further. */
  DIVERGED,
  /** The run used up {@code run.max_steps}. */
  WORK_LIMIT,
  /** A part threw an exception. */
  FAILED,
  /** The interface reached an end of the table that gives the map. */
  OUTSIDE_TABLE,
  /** A part's event stopped the run. */
  STOPPED,
  /** {@link Run#cancel} was called. */
  CANCELLED,
  /** A run that is stepped by hand has not ended yet. */
  RUNNING;

  /** Returns the name in result files, such as {@code melted-through}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
