package org.stefan.api.internal;

/**
 * The delay line of a run that was opened for analysis, which the search for an orbit reads and
 * replaces. The signals are the engine's own, and may change with any release.
 */
public interface LoopMemory {
  /** Returns how far back the loop reads its own past, in s: the longest delay or window. */
  double memory();

  /**
   * Returns each signal of the delay line over the last {@link #memory} seconds, cut into equal
   * pieces with a few values on each. With the state, this is all that a continuous loop remembers.
   * Ask before the run goes on.
   */
  double[][] past(int pieces);

  /** Returns the state whose earlier values a signal of {@link #past} holds, or else -1. */
  int stateOf(int signal);

  /**
   * Moves a run that has taken no step to a time, a state and a past, from where it can be stepped.
   * Without signals, nothing was sent before. The run keeps no metrics from then on.
   *
   * @throws IllegalStateException if the run has taken a step or has ended
   */
  void resume(double time, double[] state, double[][] past);
}
