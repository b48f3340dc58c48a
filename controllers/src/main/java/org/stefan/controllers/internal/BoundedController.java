package org.stefan.controllers.internal;

import org.hipparchus.complex.Complex;
import org.stefan.api.Controller;
import org.stefan.api.Estimate;
import org.stefan.api.Measurement;
import org.stefan.api.Numbers;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Setup;

/** U = v0 + a ω cos(ωt + gain y), after Scheinker and Krstic: y shifts the phase of the swing. */
final class BoundedController implements Controller {
  private static final Parameter<Double> GAIN =
      Parameter.number(
          "gain", "rad per unit of y", "negative to seek a maximum, positive for a minimum");
  private static final Parameter<Double> BASE_FLUX =
      Parameter.number("base_flux", "W/m²", "the mean flux, which must equal any loss").orElse(0.0);

  static final Part<Controller> PART =
      Part.<Controller>of(
              "bounded",
              "the baseline with a bounded flux and no model: U = v0 + a ω cos(ωt + gain y)",
              BoundedController::new,
              Probes.AMPLITUDE,
              Probes.FREQUENCY,
              GAIN,
              BASE_FLUX)
          .needing(Part.Need.MAP)
          .excluding(Part.Need.PROBE, Part.Need.ESTIMATOR);

  private static final int DEPTHS_CHECKED = 200;

  private final double frequency;
  private final double swing;
  private final double gain;
  private final double base;

  private BoundedController(Setup setup) {
    frequency = setup.get(Probes.FREQUENCY);
    swing = setup.get(Probes.AMPLITUDE) * frequency;
    gain = setup.get(GAIN);
    base = setup.medium().speed(setup.get(BASE_FLUX));
    warnOfLag(setup);
  }

  /** The front follows the flux with the lag ωD + arg cosh(s sqrt(iω/α)), which grows with s. */
  private void warnOfLag(Setup setup) {
    double waves = Math.sqrt(frequency / (2 * setup.medium().diffusivity()));
    for (int i = 0; i <= DEPTHS_CHECKED; i++) {
      double depth = setup.length() * i / DEPTHS_CHECKED;
      double turn = Math.min(Math.PI / 2, waves * depth);
      if (frequency * setup.delay() + new Complex(turn, turn).cosh().getArgument() >= Math.PI / 2) {
        setup.warn(
            Probes.FREQUENCY,
            "is too high: beyond s = "
                + Numbers.brief(depth)
                + " m the front lags the flux by over a quarter of a period, and the law moves the"
                + " wrong way");
        return;
      }
    }
  }

  @Override
  public double command(Measurement now, Estimate estimate, double[] state, double[] rate) {
    return base + swing * Math.cos(frequency * now.time() + gain * now.output());
  }

  @Override
  public double horizon(double delay) {
    return 0;
  }

  @Override
  public double ownSwingFrequency() {
    return frequency;
  }

  @Override
  public Goal goal() {
    return PlainController.goalOf(gain);
  }
}
