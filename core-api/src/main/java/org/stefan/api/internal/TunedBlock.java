package org.stefan.api.internal;

import java.util.Optional;
import org.stefan.api.Equations;

/** A block that passes on what a {@link TunedLinearization} offers. */
public interface TunedBlock extends Equations.Block {
  /** Returns the same equations with a Jacobian of their own, if there can be more than one. */
  Optional<? extends TunedBlock> twin();

  /** Returns whether the equations have changed their form since the Jacobian was evaluated. */
  boolean isOutdated();

  /** Of the whole system, the index after the plant's states. Any without a scale keep accounts. */
  default int endOfPlant() {
    return 0;
  }

  default Optional<ResidualAdapter> residualAdapter() {
    return Optional.empty();
  }
}
