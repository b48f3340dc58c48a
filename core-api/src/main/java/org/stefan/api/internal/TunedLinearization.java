package org.stefan.api.internal;

import java.util.Optional;
import org.stefan.api.Linearization;

/** What the built-in Jacobians add to save Newton's iteration work. No solution depends on it. */
public interface TunedLinearization extends Linearization {
  /** Returns another Jacobian of the same plant, whose solvers outlast this one's updates. */
  TunedLinearization twin();

  default Optional<ResidualAdapter> residualAdapter() {
    return Optional.empty();
  }
}
