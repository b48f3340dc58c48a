package org.stefan.simulation.internal.run;

import java.util.Optional;
import org.stefan.api.Saveable;
import org.stefan.api.internal.PartContracts;
import org.stefan.simulation.internal.model.RunParts;

/** Decides what a saved run needs of each part. */
final class SavedParts {
  private SavedParts() {}

  /**
   * Returns the action that puts a part back, unless all that it knows is in the run's state.
   *
   * @throws IllegalStateException naming a part that remembers and cannot be saved
   */
  static Optional<Runnable> save(RunParts.Made made) {
    String refusal = "the run cannot be saved: the " + made.label();
    if (made.part() instanceof Saveable saveable) {
      try {
        return Optional.of(saveable.save());
      } catch (IllegalStateException e) {
        throw new IllegalStateException(refusal + " refuses, as " + e.getMessage(), e);
      }
    }
    if (Double.isFinite(PartContracts.periodOf(made.part()))) {
      throw new IllegalStateException(
          refusal + " is sampled, and does not implement org.stefan.api.Saveable");
    }
    return Optional.empty();
  }
}
