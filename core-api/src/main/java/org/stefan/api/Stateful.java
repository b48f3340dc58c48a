package org.stefan.api;

/**
 * A part with continuous states, which are integrated with the plant at full order. The part gets
 * its own {@code state} and {@code rate} arrays on each call.
 *
 * <p>The integrator calls a continuous part at trial states and in no order of time, so the result
 * must follow from the arguments alone.
 */
public interface Stateful extends EventSource {
  /** Returns how many states there are. */
  default int stateSize() {
    return 0;
  }

  /** Sets the states at t = 0, which are otherwise zero. */
  default void initialize(Measurement first, double[] state) {}

  /**
   * Returns a state's typical size. Its error is held to the tolerance times this, or times its own
   * size if that is larger. Infinity leaves the control to the states that depend on it.
   */
  default double stateScale(int index) {
    return 1;
  }
}
