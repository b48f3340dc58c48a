package org.stefan.api.internal;

import org.stefan.api.Linearization;

/** What the built-in Jacobians add to save Newton's iteration work. No solution depends on it. */
public interface TunedLinearization extends Linearization {
  /** Returns another Jacobian of the same plant, whose solvers outlast this one's updates. */
  TunedLinearization twin();

  /**
   * Rewrites the residual of Newton's iteration at a state other than that of the last update, so
   * that J suits it. Any invertible linear map will do, since it leaves the solution as it is.
   */
  default void adaptResidual(double[] state, double[] residual) {}
}
