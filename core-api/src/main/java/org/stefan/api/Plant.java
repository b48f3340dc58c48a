package org.stefan.api;

import java.util.Optional;

/**
 * The Stefan problem, discretised in space: u_t = α u_xx, -α u_x(0) = v, u(s) = 0, s' = -α u_x(s),
 * in the variables of {@link Medium}.
 *
 * <p>The plant's states are the first {@link #stateSize} entries of each array that it is given.
 * The array may be longer, and the rest is not the plant's to touch.
 */
public interface Plant extends EventSource {
  /** Returns how many states there are. */
  int stateSize();

  /** Sets the states for an interface position s and a profile u(x) on [0, s]. */
  void initialize(double interfacePosition, Curve profile, double[] state);

  /**
   * Fills in the rates for a wall flux v in m/s. For a trial state that makes no sense, such as a
   * negative s, any rate may be NaN: the integrator then tries a shorter step.
   */
  void rates(double[] state, double flux, double[] rate);

  /** Returns s, in m. */
  double interfacePosition(double[] state);

  /** Returns ∫u dx, in m. */
  double storedHeat(double[] state);

  /** Returns u at x = fraction · s, for a fraction from 0 to 1. */
  double scaledTemperature(double[] state, double fraction);

  /** Fills in u at x = s · i / profile.length. Called often, so worth a quicker form. */
  default void profile(double[] state, double[] profile) {
    for (int i = 0; i < profile.length; i++) {
      profile[i] = scaledTemperature(state, (double) i / profile.length);
    }
  }

  /** Returns the flux v that holds the wall at a given u. It is fed back into {@link #rates}. */
  double fluxToHold(double[] state, double wallValue);

  /**
   * Fills in, for each state, the change that would count as an error of 100%. The errors of the
   * states are divided by these and summed in squares.
   */
  void errorScales(double[] state, double[] scale);

  /** Returns a quick form of the Jacobian. Without one, a dense matrix is made by differences. */
  default Optional<Linearization> linearization() {
    return Optional.empty();
  }

  /**
   * Returns the power of {@code solver.nodes} with which the errors in s and u fall, or infinity if
   * they fall geometrically. Validation holds the plant to it.
   */
  default double order() {
    return 2;
  }

  /** Returns the highest order that an integrator can show on these rates, if they have corners. */
  default double highestOrderInTime() {
    return Double.POSITIVE_INFINITY;
  }
}
