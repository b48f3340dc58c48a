package org.stefan.controllers.internal;

import org.stefan.api.Controller;
import org.stefan.api.Estimate;
import org.stefan.api.Measurement;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Setup;

/** U = -K (G + Ĥ X). */
final class PlainController implements Controller {
  static final Parameter<Double> GAIN =
      Parameter.number(
          "gain", "m²/s per unit of y", "K: negative to seek a maximum, positive for a minimum");

  static final Part<Controller> PART =
      Part.<Controller>of(
              "plain",
              "backstepping on the estimates: U = -K (G + Ĥ X)",
              PlainController::new,
              GAIN,
              Curvature.HESSIAN)
          .needing(Part.Need.ESTIMATOR);

  private final double gain;
  private final Curvature curvature;

  private PlainController(Setup setup) {
    gain = setup.get(GAIN);
    curvature = Curvature.of(setup, goalOf(gain));
  }

  static Goal goalOf(double gain) {
    if (gain == 0) {
      return Goal.NONE;
    }
    return gain < 0 ? Goal.MAXIMUM : Goal.MINIMUM;
  }

  @Override
  public double command(Measurement now, Estimate estimate, double[] state, double[] rate) {
    return -gain * (estimate.gradient() + curvature.in(estimate) * now.excessHeat());
  }

  @Override
  public double horizon(double delay) {
    return 0;
  }

  @Override
  public Goal goal() {
    return goalOf(gain);
  }
}
