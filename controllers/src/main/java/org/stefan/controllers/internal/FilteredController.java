package org.stefan.controllers.internal;

import org.stefan.api.Controller;
import org.stefan.api.Estimate;
import org.stefan.api.Measurement;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Setup;

/** U' = c (-K (G + Ĥ (W + ∫U)) - U), with the integral over a horizon that may be zero. */
final class FilteredController implements Controller {
  private static final Parameter<Double> POLE =
      Parameter.number("pole", "1/s", "c, the pole of the low-pass filter")
          .above(0)
          .orElse(
              "the probe's frequency, or 10 α/L² without a probe",
              setup ->
                  setup.probeFrequency() > 0
                      ? setup.probeFrequency()
                      : 10 * Seeking.diffusionRate(setup));
  static final Parameter<Double> DELAY =
      Parameter.number("delay", "s", "the delay that the predictor assumes")
          .atLeast(0)
          .orElse("the plant's delay", Setup::delay);

  static final Part<Controller> FILTERED =
      Part.<Controller>of(
              "filtered",
              "the plain law through a low-pass filter",
              setup -> new FilteredController(setup, 0),
              PlainController.GAIN,
              POLE,
              Curvature.HESSIAN)
          .needing(Part.Need.ESTIMATOR);

  static final Part<Controller> PREDICTOR =
      Part.<Controller>of(
              "predictor",
              "the filtered law, counting the heat still in flight",
              setup -> new FilteredController(setup, setup.get(DELAY)),
              PlainController.GAIN,
              POLE,
              DELAY,
              Curvature.HESSIAN)
          .needing(Part.Need.ESTIMATOR);

  private final double gain;
  private final Curvature curvature;
  private final double pole;
  private final double horizon;
  private final double commandScale;

  private FilteredController(Setup setup, double horizon) {
    this.horizon = horizon;
    gain = setup.get(PlainController.GAIN);
    curvature = Curvature.of(setup, PlainController.goalOf(gain));
    pole = setup.get(POLE);
    // An error in U lasts about 1/c, so this much would move the interface by the whole bar.
    commandScale = setup.length() * pole;
  }

  @Override
  public int stateSize() {
    return 1;
  }

  @Override
  public double stateScale(int index) {
    return commandScale;
  }

  @Override
  public double command(Measurement now, Estimate estimate, double[] state, double[] rate) {
    double heat = now.excessHeat() + now.heatInFlight();
    rate[0] = pole * (-gain * (estimate.gradient() + curvature.in(estimate) * heat) - state[0]);
    return state[0];
  }

  @Override
  public double horizon(double delay) {
    return horizon;
  }

  @Override
  public Goal goal() {
    return PlainController.goalOf(gain);
  }
}
