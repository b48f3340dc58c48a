package org.stefan.simulation;

/**
 * A run's equations with the delay line cut out, for analysis. The states are the solver's, and
 * then those of the loop. Read this interface, and do not implement it: it grows.
 */
public interface Dynamics {
  /** Returns a copy of the state at which the run was opened. */
  double[] state();

  /** Returns each state's size, or infinity for one that the error control leaves alone. */
  double[] errorScales(double[] state);

  /**
   * Fills in the rates, and returns the command U in m/s. The engine's own running totals, such as
   * the heat delivered, get a rate of zero.
   *
   * @param flux v at the wall, in m/s
   * @param inFlight the heat in flight that the controller is shown, in m
   */
  double rates(double time, double[] state, double flux, double inFlight, double[] rate);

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
