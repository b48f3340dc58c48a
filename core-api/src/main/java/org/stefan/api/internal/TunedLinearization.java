package org.stefan.api.internal;

import java.util.Optional;
import org.stefan.api.Linearization;

/** What the built-in Jacobians add to help Newton's iteration. No solution depends on it. */
public interface TunedLinearization extends Linearization {
  /** Returns another Jacobian of the same plant, unless a few hundred would fill the memory. */
  Optional<TunedLinearization> twin();

  default Optional<ResidualAdapter> residualAdapter() {
    return Optional.empty();
  }

  /**
   * Returns whether the latest J can steer an iteration at a trial state. One that is far too stiff
   * makes every correction look small, so a step with such a state is tried again, shorter.
   */
  default boolean coversTrial(double[] state) {
    return true;
  }
}
