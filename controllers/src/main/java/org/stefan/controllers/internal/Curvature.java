package org.stefan.controllers.internal;

import org.stefan.api.Controller.Goal;
import org.stefan.api.Estimate;
import org.stefan.api.Parameter;
import org.stefan.api.Setup;

/**
 * The curvature that a law works with.
 *
 * @param constant the scenario's value, or NaN for the estimator's Ĥ
 */
record Curvature(double constant) {
  static final Parameter<Double> HESSIAN =
      Parameter.number(
              "hessian",
              "units of y per m²",
              "a constant in place of Ĥ, which a small swing makes rough")
          .optional();

  static Curvature of(Setup setup, Goal goal) {
    double constant = setup.find(HESSIAN).orElse(Double.NaN);
    if (goal == Goal.MAXIMUM && constant > 0) {
      setup.warn(HESSIAN, "is positive, but the controller seeks a maximum");
    } else if (goal == Goal.MINIMUM && constant < 0) {
      setup.warn(HESSIAN, "is negative, but the controller seeks a minimum");
    }
    return new Curvature(constant);
  }

  double in(Estimate estimate) {
    return Double.isNaN(constant) ? estimate.hessian() : constant;
  }
}
