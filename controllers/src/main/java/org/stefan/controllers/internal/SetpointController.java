package org.stefan.controllers.internal;

import org.stefan.api.Controller;
import org.stefan.api.Curve;
import org.stefan.api.Estimate;
import org.stefan.api.Geometry;
import org.stefan.api.Measurement;
import org.stefan.api.Numbers;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Setup;

/**
 * U = -rate (E + ∫U - target): steers the energy, and with it the interface, to a known place.
 * After Koga and Krstic, E counts the heat of both phases. In a curved body, places count by
 * volume.
 */
final class SetpointController implements Controller {
  private static final Parameter<Curve> TARGET =
      Parameter.curve("target", "m", "where the interface should be; it follows with a lag", "t")
          .above(0);
  private static final Parameter<Double> RATE =
      Parameter.number("rate", "1/s", "the command decays as exp(-rate t)").above(0);
  private static final Parameter<Boolean> PREDICTOR =
      Parameter.flag("predictor", "whether to count the heat still in flight").orElse(true);

  static final Part<Controller> PART =
      Part.of(
          "setpoint",
          "backstepping to a known position; needs no map",
          SetpointController::new,
          TARGET,
          RATE,
          PREDICTOR,
          FilteredController.DELAY);

  /** The target is checked at this many times. */
  private static final int CHECKED = 1000;

  private final Geometry geometry;
  private final Curve target;
  private final double decayRate;
  private final double horizon;

  private SetpointController(Setup setup) {
    geometry = setup.body().geometry();
    target = setup.get(TARGET);
    decayRate = setup.get(RATE);
    horizon = setup.get(PREDICTOR) ? setup.get(FilteredController.DELAY) : 0;
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i <= CHECKED; i++) {
      double value = target.value(setup.duration() * i / CHECKED);
      lowest = Math.min(lowest, value);
      highest = Math.max(highest, value);
    }

    if (lowest < 0 || highest >= setup.length()) {
      setup.warn(TARGET, "is not inside the bar of " + Numbers.brief(setup.length()) + " m");
    }
  }

  @Override
  public double command(Measurement now, Estimate estimate, double[] state, double[] rate) {
    return decayRate
        * (geometry.volume(target.value(now.time()))
            - geometry.volume(now.interfacePosition())
            - now.storedHeat()
            - now.heatInFlight());
  }

  @Override
  public double horizon(double delay) {
    return horizon;
  }
}
