package org.stefan.simulation.internal.settings;

import java.util.List;
import org.stefan.api.Curve;
import org.stefan.api.Parameter;

/**
 * The keys that make a plant differ from the ideal one. None has a default to fill in, so the
 * resolved form of an ideal scenario does not mention them.
 */
final class BodyKeys {
  static final String WALL = "wall";
  static final String FAR_PHASE = "far_phase";
  static final String FAR_END = "far_end";

  static final Parameter<Double> MELTING_RANGE =
      Parameter.number(
              "melting_range",
              "K",
              "spreads the latent heat about T_m; needs far_phase and enthalpy")
          .atLeast(0)
          .optional();

  static final Parameter<Curve> FRONT_FLUX =
      overTime("front_flux", "W/m²", "q_f, the heat that reaches the front from beyond");
  static final Parameter<Double> SIDE_LOSS =
      Parameter.number("side_loss", "W/(m³ K)", "h_s, the loss along the bar to plant.ambient")
          .atLeast(0)
          .optional();
  static final Parameter<Curve> AMBIENT =
      overTime("ambient", "°C", "the temperature of the surroundings");
  static final Parameter<String> GEOMETRY =
      Parameter.choice(
              "geometry", "the body's shape; planar if absent", "planar", "cylinder", "sphere")
          .optional();
  static final Parameter<String> DIRECTION =
      Parameter.choice(
              "direction",
              "from the wall of a cylinder or sphere; outward if absent",
              "outward",
              "inward")
          .optional();
  static final Parameter<Double> RADIUS =
      Parameter.number("radius", "m", "R, of the wall of a cylinder or sphere").above(0).optional();
  static final Parameter<Boolean> REGROW =
      Parameter.flag("regrow", "with one phase, a front that vanishes waits to be born again")
          .optional();

  static final Parameter<Curve> HEAT_TRANSFER =
      overTime("heat_transfer", "W/(m² K)", "h, of convection to this section's ambient")
          .atLeast(0);
  static final Parameter<Double> LAG =
      Parameter.number("lag", "s", "τ, with which the heater's flux follows its command")
          .atLeast(0)
          .optional();
  static final Parameter<Double> INITIAL_FLUX =
      Parameter.number("initial_flux", "W/m²", "of a heater with a lag, at t = 0; 0 if absent")
          .optional();
  static final Parameter<Double> HEATER_CAPACITY =
      Parameter.number("heater_capacity", "J/(m² K)", "C, of a heater with mass")
          .above(0)
          .optional();
  static final Parameter<Double> CONTACT =
      Parameter.number("contact", "W/(m² K)", "h_c, between that heater and the wall")
          .above(0)
          .optional();
  static final Parameter<Double> HEATER_TEMPERATURE =
      Parameter.number("heater_temperature", "°C", "that heater's at t = 0; the wall's if absent")
          .optional();

  static final Parameter<Curve> FAR_CONDUCTIVITY =
      Parameter.curve("conductivity", "W/(m K)", "k; a preset gives it", "T").above(0).optional();
  static final Parameter<Curve> FAR_CAPACITY =
      Parameter.curve("heat_capacity", "J/(kg K)", "c_p; a preset gives it", "T")
          .above(0)
          .optional();
  static final Parameter<Double> FAR_TEMPERATURE =
      Parameter.number(
              "initial_temperature",
              "°C",
              "the far end's at t = 0; needed by a linear or uniform profile")
          .optional();
  static final Parameter<Curve> FAR_PROFILE =
      Parameter.curve(
              "initial_profile",
              "°C",
              "linear from T_m at the front, uniform, or the temperature at x; uniform if absent",
              "x")
          .optional();

  static final Parameter<Curve> END_FLUX =
      overTime("flux", "W/m²", "the heat that enters at x = L; the end is insulated if absent");
  static final Parameter<Curve> END_TEMPERATURE =
      overTime("temperature", "°C", "holds the end at a temperature");

  static final List<Parameter<?>> OF_WALL =
      List.of(
          HEAT_TRANSFER, AMBIENT, LAG, INITIAL_FLUX, HEATER_CAPACITY, CONTACT, HEATER_TEMPERATURE);
  static final List<Parameter<?>> OF_FAR_PHASE =
      List.of(FAR_CONDUCTIVITY, FAR_CAPACITY, FAR_TEMPERATURE, FAR_PROFILE);
  static final List<Parameter<?>> OF_FAR_END =
      List.of(END_FLUX, END_TEMPERATURE, HEAT_TRANSFER, AMBIENT);

  private BodyKeys() {}

  private static Parameter<Curve> overTime(String name, String unit, String help) {
    return Parameter.curve(name, unit, help, "t").optional();
  }
}
