package org.stefan.api;

import java.util.List;
import java.util.Set;

/**
 * Estimates the plant's state from some of its sensors. The probe, the estimator, the controller
 * and the safety filter then see these estimates and y, and nothing else of the plant.
 */
public interface Observer extends Stateful {
  /** What can be read beside y, the thermocouples and the flux that was sent. */
  enum Sensor {
    /** s. */
    INTERFACE,
    /** ds/dt. */
    INTERFACE_SPEED,
    /** The temperature everywhere, and so the stored heat. */
    PROFILE
  }

  /** Returns the sensors that it reads. Asking for any other ends the run. */
  Set<Sensor> sensors();

  /**
   * Returns the distances from the wall, in m, at which it reads {@link Measurement#temperature}.
   * Each has noise of its own.
   */
  default List<Double> thermocouples() {
    return List.of();
  }

  /**
   * Returns the guess of s(0) in m, which the other parts are told in place of the true one. Only
   * an observer that does not read s needs it.
   */
  default double initialInterface() {
    return Double.NaN;
  }

  /** Sets the estimates. This comes before the command, so the flux is not yet known. */
  void estimate(Readings now, double[] state, Observation result);

  /** Fills in the rates of the states. Here {@link Measurement#wallSpeed} is known. */
  default void rates(Readings now, double[] state, double[] rate) {}

  /** Returns the estimated temperature at a distance x from the wall, in m. */
  double temperature(Readings now, double[] state, double x);
}
