package org.stefan.simulation.internal.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Body;
import org.stefan.api.Curve;
import org.stefan.api.Medium;
import org.stefan.simulation.Column;
import org.stefan.simulation.Measured;

/**
 * The experiment apart from its parts: the body, how it starts, and how long it runs.
 *
 * @param initialProfile u(x, 0) of the near phase
 * @param delay D, in s
 * @param duration in s
 * @param measured the records to compare the run with
 */
public record Experiment(
    Body body,
    Curve initialProfile,
    double delay,
    double duration,
    Map<Column, Measured> measured) {
  /** The ideal equations are singular at s = 0, so such a start gets this share of the bar. */
  private static final double SEED = 1e-9;

  /** Returns whether the plant is the paper's, with or without a held wall. */
  public boolean ideal() {
    return body.features().isEmpty();
  }

  /** Returns whether the flux that crosses the wall differs from the one that the loop applies. */
  public boolean hasOwnWallFlux() {
    return body.wall().held()
        ? !ideal()
        : body.features().contains(Body.Feature.CONVECTIVE_WALL)
            || body.heaterLag().isPresent()
            || body.heaterMass().isPresent();
  }

  public Medium medium() {
    return body.medium();
  }

  /** Returns L, in m. */
  public double length() {
    return body.length();
  }

  /** Returns s(0) in m, or a negligible thickness in place of 0. */
  public double initialInterface() {
    return body.initialInterface() > 0 ? body.initialInterface() : SEED * length();
  }

  /** Returns the wall's temperature over time, if it is held. */
  public @Nullable Curve wallTemperature() {
    return body.wall().held() ? body.wall().temperature() : null;
  }
}
