package org.stefan.controllers.internal.observer;

import java.util.List;
import org.stefan.api.Instruments;
import org.stefan.api.Numbers;
import org.stefan.api.Parameter;
import org.stefan.api.Setup;
import org.stefan.controllers.internal.Seeking;

/** The keys of the Kalman filter. Each default scales with the material, the bar and the noise. */
final class KalmanKeys {
  static final Parameter<Double> INITIAL_INTERFACE =
      Parameter.number("initial_interface", "m", "the guess of s at t = 0")
          .above(0)
          .orElse("L/3", setup -> setup.length() / 3);
  static final Parameter<List<Double>> THERMOCOUPLES =
      Parameter.numbers("thermocouples", "m", "their distances from the wall")
          .atLeast(0)
          .orElse("[0]", setup -> List.of(0.0));
  static final Parameter<Double> NOISE =
      Parameter.number("noise", "K", "the standard deviation that it expects of a reading")
          .atLeast(0)
          .orElse("conditions.temperature_noise", setup -> setup.instruments().temperatureNoise());
  static final Parameter<Double> CONDUCTIVITY_ERROR = error("conductivity", "k").orElse(0.1);
  static final Parameter<Double> HEAT_CAPACITY_ERROR = error("heat_capacity", "c_p").orElse(0.05);
  static final Parameter<Double> DELAY_ERROR = error("delay", "D").orElse(0.02);
  static final Parameter<Double> LOSS_DRIFT =
      Parameter.number("loss_drift", "W/m²", "how far the loss wanders in the time L²/α")
          .above(0)
          .orElse(
              "2e-4 ρ ΔH α/L",
              setup ->
                  Math.abs(
                      setup.medium().flux(2e-4 * setup.length() * Seeking.diffusionRate(setup))));
  static final Parameter<Double> PERIOD =
      Parameter.number("period", "s", "time between corrections")
          .above(0)
          .orElse(
              "that of the readings or their noise, or else 0.05 L²/α", KalmanKeys::usualPeriod);
  static final Parameter<Integer> NODES = Guesses.nodes(5);

  /** Each has a channel of noise to itself, and there are no more. */
  private static final int MOST_THERMOCOUPLES = 200;

  private KalmanKeys() {}

  private static Parameter<Double> error(String property, String symbol) {
    return Parameter.number(
            property + "_error",
            "",
            "the assumed " + symbol + "'s relative standard deviation; 0 trusts it")
        .atLeast(0)
        .atMost(0.5);
  }

  private static double usualPeriod(Setup setup) {
    Instruments stated = setup.instruments();
    if (Double.isFinite(stated.samplePeriod())) {
      return stated.samplePeriod();
    }
    double usual = 0.05 / Seeking.diffusionRate(setup);
    return stated.temperatureNoise() > 0 ? stated.noisePeriod() : usual;
  }

  /** Returns the period, which must meet the readings: an older one would be taken for new. */
  static double period(Setup setup) {
    double period = setup.get(PERIOD);
    double readings = setup.instruments().samplePeriod();
    if (Double.isFinite(readings)
        && Math.abs(Math.IEEEremainder(period, readings)) > 1e-15 * period) {
      throw setup.reject(
          PERIOD,
          "must be a multiple of conditions.sample_period, " + Numbers.exact(readings) + " s");
    }
    return period;
  }

  static double initialInterface(Setup setup) {
    if (setup.get(INITIAL_INTERFACE) >= setup.length()) {
      throw setup.reject(INITIAL_INTERFACE, "must be less than " + bar(setup));
    }
    return setup.get(INITIAL_INTERFACE);
  }

  static List<Double> thermocouples(Setup setup) {
    List<Double> depths = setup.get(THERMOCOUPLES);
    if (depths.stream().anyMatch(depth -> depth > setup.length())) {
      throw setup.reject(THERMOCOUPLES, "must each be at most " + bar(setup));
    }
    if (depths.stream().distinct().count() < depths.size() || depths.size() > MOST_THERMOCOUPLES) {
      throw setup.reject(THERMOCOUPLES, "must differ, and be at most " + MOST_THERMOCOUPLES);
    }
    return depths;
  }

  private static String bar(Setup setup) {
    return "plant.length, " + Numbers.exact(setup.length()) + " m";
  }
}
