package org.stefan.api;

import java.util.Optional;
import java.util.Set;

/**
 * The Stefan problem, discretised in space: u_t = α u_xx, -α u_x(0) = v, u(s) = 0, s' = -α u_x(s),
 * in the variables of {@link Medium}.
 *
 * <p>The plant's states are the first {@link #stateSize} entries of each array that it is given.
 * The array may be longer, and the rest is not the plant's to touch.
 *
 * <p>That is the ideal plant. One that {@linkplain #supportedFeatures supports more} discretises
 * the {@link Setup#body}. If the body has any feature, the plant alone applies its wall, held or
 * not, and raises the events of its front; s may be 0 or L; and the flux v is what the heater is
 * told. Heat is counted per area of wall, over ρ ΔH, and with the sign of u.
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

  /** Returns the features of a body that this plant can treat. Any other is refused by name. */
  default Set<Body.Feature> supportedFeatures() {
    return Set.of();
  }

  /** Fills in the rates at a time, on which the body's surroundings depend. */
  default void rates(double time, double[] state, double flux, double[] rate) {
    rates(state, flux, rate);
  }

  /** Returns u at a distance x from the wall, in m, on either side of the front. */
  default double scaledTemperatureAt(double[] state, double x) {
    double fraction = x / interfacePosition(state);
    return fraction >= 1 ? 0 : scaledTemperature(state, Math.max(0, fraction));
  }

  /** Returns u at the wall. */
  default double wallValue(double time, double[] state, double flux) {
    return scaledTemperature(state, 0);
  }

  /** Returns the flux that crosses the wall, in m/s: the heater's and the surroundings'. */
  default double wallFlux(double time, double[] state, double flux) {
    return flux;
  }

  /** Returns the latent and sensible heat of the body and its heater, in m. */
  default double bodyAndHeaterEnergy(double[] state) {
    return interfacePosition(state) + storedHeat(state);
  }

  /** Returns the part of that energy that is in the near phase and the heater. */
  default double nearEnergy(double[] state) {
    return bodyAndHeaterEnergy(state);
  }

  /**
   * Returns the heat, in m, that the surroundings have given since t = 0. The energy changes by
   * this and ∫v dt.
   */
  default double exchangedHeat(double[] state) {
    return 0;
  }

  /**
   * Returns the largest -u of the near phase where heat enters or leaves it. Where that is positive
   * a second front would form.
   */
  default double nearExcursion(double time, double[] state, double flux) {
    return -wallValue(time, state, flux);
  }

  /** Returns the same for the far phase: its largest u, or 0 if there is none. */
  default double farExcursion(double time, double[] state, double flux) {
    return 0;
  }
}
