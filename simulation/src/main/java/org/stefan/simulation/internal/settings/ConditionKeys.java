package org.stefan.simulation.internal.settings;

import java.util.List;
import java.util.Optional;
import org.stefan.api.Material;
import org.stefan.api.Medium;
import org.stefan.api.Numbers;
import org.stefan.api.Parameter;
import org.stefan.simulation.internal.model.Conditions;
import org.stefan.simulation.internal.model.Experiment;

/** The optional section {@code conditions}: its keys, and how they become {@link Conditions}. */
public final class ConditionKeys {
  public static final String SECTION = "conditions";

  private static final Parameter<Double> SAMPLE_PERIOD =
      Parameter.number("sample_period", "s", "sensors are read and U is set this often, then held")
          .above(0)
          .optional();
  private static final Parameter<Double> MIN_FLUX =
      Parameter.number("min_flux", "W/m²", "the lowest flux that the actuator gives").optional();
  private static final Parameter<Double> MAX_FLUX =
      Parameter.number("max_flux", "W/m²", "the highest flux that the actuator gives").optional();
  private static final Parameter<Double> OUTPUT_NOISE = deviation("output_noise", "", "y");
  private static final Parameter<Double> INTERFACE_NOISE = deviation("interface_noise", "m", "s");
  private static final Parameter<Double> TEMPERATURE_NOISE =
      deviation("temperature_noise", "K", "temperature profile, or of each thermocouple");
  private static final Parameter<Double> NOISE_PERIOD =
      Parameter.number(
              "noise_period",
              "s",
              "how long a draw of noise lasts; if absent, sample_period or else 0.01 L²/α")
          .above(0)
          .optional();
  private static final Parameter<Integer> SEED =
      Parameter.integer("seed", "selects the path of the noise").orElse(0);
  private static final Parameter<Double> DELAY = assumed("delay", "s").atLeast(0);
  private static final Parameter<Double> CONDUCTIVITY = assumed("conductivity", "W/(m K)").above(0);
  private static final Parameter<Double> DENSITY = assumed("density", "kg/m³").above(0);
  private static final Parameter<Double> HEAT_CAPACITY =
      assumed("heat_capacity", "J/(kg K)").above(0);
  private static final Parameter<Double> LATENT_HEAT = assumed("latent_heat", "J/kg").above(0);
  private static final Parameter<Double> MELTING_TEMPERATURE = assumed("melting_temperature", "°C");

  static final List<Parameter<?>> KEYS =
      List.of(
          SAMPLE_PERIOD,
          MIN_FLUX,
          MAX_FLUX,
          OUTPUT_NOISE,
          INTERFACE_NOISE,
          TEMPERATURE_NOISE,
          NOISE_PERIOD,
          SEED,
          DELAY,
          CONDUCTIVITY,
          DENSITY,
          HEAT_CAPACITY,
          LATENT_HEAT,
          MELTING_TEMPERATURE);

  private ConditionKeys() {}

  private static Parameter<Double> deviation(String name, String unit, String signal) {
    return Parameter.number(name, unit, "standard deviation of the measured " + signal)
        .atLeast(0)
        .orElse(0.0);
  }

  private static Parameter<Double> assumed(String name, String unit) {
    return Parameter.number(
            "assumed_" + name,
            unit,
            "the " + name.replace('_', ' ') + " that the loop is told; if absent, the true one")
        .optional();
  }

  /** Refuses values that do not fit each other. */
  public static void check(Settings settings) {
    double most = value(settings, MAX_FLUX, Double.POSITIVE_INFINITY);
    if (value(settings, MIN_FLUX, Double.NEGATIVE_INFINITY) > most) {
      settings.refuse(
          "conditions.min_flux",
          "must be at most conditions.max_flux, " + Numbers.exact(most) + " W/m²");
    }
    CommandKeys.check(settings);
    for (String section : List.of(SECTION, CommandKeys.SAFETY, CommandKeys.TRIGGER)) {
      if (settings.has("plant.wall_temperature") && settings.document.has(section)) {
        settings.note(section, "is ignored: plant.wall_temperature leaves no loop to act on");
      }
    }
  }

  public static Conditions read(Settings settings, Experiment experiment) {
    double never = Double.POSITIVE_INFINITY;
    if (experiment.wallTemperature() != null) {
      Conditions.Noise none = new Conditions.Noise(0, 0, 0, never, 0);
      return new Conditions(
          true,
          never,
          -never,
          never,
          none,
          experiment.delay(),
          experiment.medium(),
          Optional.empty(),
          Optional.empty());
    }
    Material real = experiment.medium().material();
    Material assumed =
        new Material(
            value(settings, CONDUCTIVITY, real.conductivity()),
            value(settings, DENSITY, real.density()),
            value(settings, HEAT_CAPACITY, real.heatCapacity()),
            value(settings, LATENT_HEAT, real.latentHeat()),
            value(settings, MELTING_TEMPERATURE, real.meltingTemperature()));
    Medium medium = new Medium(assumed, experiment.medium().freezing());
    return new Conditions(
        !settings.document.has(SECTION),
        value(settings, SAMPLE_PERIOD, never),
        value(settings, MIN_FLUX, -never),
        value(settings, MAX_FLUX, never),
        noise(settings, experiment),
        value(settings, DELAY, experiment.delay()),
        medium,
        CommandKeys.safety(settings, medium, experiment.length()),
        CommandKeys.trigger(settings));
  }

  private static Conditions.Noise noise(Settings settings, Experiment experiment) {
    double output = value(settings, OUTPUT_NOISE, 0);
    double position = value(settings, INTERFACE_NOISE, 0);
    double temperature = value(settings, TEMPERATURE_NOISE, 0);
    // The default owes nothing to the parts, so that each of them meets the same noise.
    double usual =
        0.01 * experiment.length() * experiment.length() / experiment.medium().diffusivity();
    double period = value(settings, NOISE_PERIOD, value(settings, SAMPLE_PERIOD, usual));
    return new Conditions.Noise(
        output,
        position,
        temperature,
        output + position + temperature > 0 ? period : Double.POSITIVE_INFINITY,
        settings.find(SECTION, SEED).orElse(0));
  }

  private static double value(Settings settings, Parameter<Double> key, double otherwise) {
    return settings.find(SECTION, key).orElse(otherwise);
  }
}
