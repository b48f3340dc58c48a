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
}
