package org.stefan.controllers.internal;

import org.stefan.api.Controller;
import org.stefan.api.Estimate;
import org.stefan.api.Measurement;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Setup;

/**
 * U = rate (⟨x⟩ + w step - w (x + X + ∫U)), with x = s - a sin ωt: the setpoint law, aimed one
 * Newton step from where the estimates were taken. ⟨·⟩ is a double low-pass filter from zero, and w
 * = ⟨1⟩ fades the law in while that fills. Only the ratio of ⟨G⟩ to ⟨Ĥ⟩ enters, so the scale of y
 * changes nothing.
 */
final class NewtonController implements Controller {
  private static final Parameter<Double> RATE =
      Parameter.number("rate", "1/s", "the distance to the optimizer decays as exp(-rate t)")
          .above(0)
          .orElse(
              "half of α/L² or of a tenth of the probe's frequency, whichever is less",
              setup -> Math.min(Seeking.diffusionRate(setup), defaultSmoothing(setup)) / 2);
  private static final Parameter<Double> SMOOTHING =
      Parameter.number("smoothing", "1/s", "the double pole of the filter on G and Ĥ")
          .above(0)
          .orElse(
              "a tenth of the probe's frequency, or α/L² without a probe",
              NewtonController::defaultSmoothing);
  private static final Parameter<Double> MAX_STEP =
      Parameter.number("max_step", "m", "the longest Newton step")
          .above(0)
          .orElse("0.15 L", setup -> 0.15 * setup.length());

  static final Part<Controller> PART =
      Part.<Controller>of(
              "newton",
              "divides G by Ĥ, so that its pace does not depend on the map's curvature",
              NewtonController::new,
              RATE,
              SMOOTHING,
              MAX_STEP,
              Seeking.GOAL,
              FilteredController.DELAY,
              Curvature.HESSIAN)
          .needing(Part.Need.ESTIMATOR);

  // Each filter has two states, of which the second is its output.
  private static final int WEIGHT = 0;
  private static final int POSITION = 2;
  private static final int GRADIENT = 4;
  private static final int HESSIAN = 6;

  private final double decayRate;
  private final double smoothing;
  private final double longestStep;
  private final double sign;
  private final Curvature curvature;
  private final double horizon;
  private final double length;

  private NewtonController(Setup setup) {
    decayRate = setup.get(RATE);
    smoothing = setup.get(SMOOTHING);
    longestStep = setup.get(MAX_STEP);
    sign = Seeking.sign(setup);
    curvature = Curvature.of(setup, Seeking.goalOf(sign));
    horizon = setup.get(FilteredController.DELAY);
    length = setup.length();
  }

  private static double defaultSmoothing(Setup setup) {
    return setup.probeFrequency() > 0 ? setup.probeFrequency() / 10 : Seeking.diffusionRate(setup);
  }

  @Override
  public int stateSize() {
    return HESSIAN + 2;
  }

  /** The unit of y is arbitrary, and an error in ⟨G⟩ or ⟨Ĥ⟩ shows in ∫U anyway. */
  @Override
  public double stateScale(int index) {
    return index < POSITION ? 1 : index < GRADIENT ? length : Double.POSITIVE_INFINITY;
  }

  @Override
  public double command(Measurement now, Estimate estimate, double[] state, double[] rate) {
    double centre = now.interfacePosition() - now.probeAmplitude() * now.sine();
    double weight = filter(1, WEIGHT, state, rate);
    double origin = filter(centre, POSITION, state, rate);
    double step =
        step(
            filter(estimate.gradient(), GRADIENT, state, rate),
            filter(curvature.in(estimate), HESSIAN, state, rate));
    return decayRate * (origin + weight * (step - centre - now.excessHeat() - now.heatInFlight()));
  }

  private double filter(double input, int at, double[] state, double[] rate) {
    rate[at] = smoothing * (input - state[at]);
    rate[at + 1] = smoothing * (state[at] - state[at + 1]);
    return state[at + 1];
  }

  /**
   * -G/Ĥ near the extremum. It stays bounded where Ĥ is zero, and uphill where its sign is wrong.
   */
  private double step(double gradient, double hessian) {
    double least = gradient / longestStep;
    double size = Math.sqrt(hessian * hessian + least * least);
    return size == 0 ? 0 : sign * gradient / size;
  }

  @Override
  public double horizon(double delay) {
    return horizon;
  }

  @Override
  public Goal goal() {
    return Seeking.goalOf(sign);
  }
}
