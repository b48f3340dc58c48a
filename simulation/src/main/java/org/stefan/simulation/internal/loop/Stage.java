package org.stefan.simulation.internal.loop;

import org.jspecify.annotations.Nullable;
import org.stefan.api.Service;

/**
 * One link of the path from the plant's state to the command. It reads the {@link Bus}, and leaves
 * its result there for the next. A class, since calls through an interface cost more.
 */
abstract class Stage {
  /** Does this link's work at a trial state. The result follows from the bus and what is held. */
  abstract void evaluate();

  /**
   * Does it at the start of a stretch, the only time at which anything held may change. It may be
   * called more than once for one time.
   */
  void sample() {
    evaluate();
  }

  /** Makes this link's view ready for a part to be initialised from it. */
  void prime() {}

  /** Returns the service of this link if its last result was not finite. */
  @Nullable Service<?> culprit() {
    return null;
  }
}
