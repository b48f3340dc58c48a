package org.stefan.api.internal;

/** Lets a Jacobian that changes quickly with the state serve all the stages of a step. */
public interface ResidualAdapter {
  /**
   * Rewrites the residual of Newton's iteration at a state other than that of the last update, so
   * that J suits it. Any invertible linear map will do, since it leaves the solution as it is.
   */
  void adapt(double[] state, double[] residual);
}
