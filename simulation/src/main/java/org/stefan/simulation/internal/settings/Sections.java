package org.stefan.simulation.internal.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stefan.api.Curve;
import org.stefan.api.Parameter;

/** The keys of the sections that select no part. */
public final class Sections {
  public static final int VERSION = 1;

  static final Parameter<Curve> CONDUCTIVITY =
      Parameter.curve("conductivity", "W/(m K)", "k, of the phase at the wall", "T").above(0);
  static final Parameter<Double> DENSITY = Parameter.number("density", "kg/m³", "ρ").above(0);
  static final Parameter<Curve> HEAT_CAPACITY =
      Parameter.curve("heat_capacity", "J/(kg K)", "c_p", "T").above(0);
  static final Parameter<Double> LATENT_HEAT =
      Parameter.number("latent_heat", "J/kg", "ΔH, the heat of fusion").above(0);
  static final Parameter<Double> MELTING_TEMPERATURE =
      Parameter.number("melting_temperature", "°C", "T_m");

  static final Parameter<Double> LENGTH =
      Parameter.number("length", "m", "L, the length of the bar").above(0);
  static final Parameter<Double> INITIAL_INTERFACE =
      Parameter.number("initial_interface", "m", "s at t = 0; may be 0").atLeast(0);
  static final Parameter<Double> INITIAL_TEMPERATURE =
      Parameter.number(
              "initial_temperature",
              "°C",
              "the wall's at t = 0; needed by a linear or uniform profile")
          .optional();
  static final Parameter<Curve> INITIAL_PROFILE =
      Parameter.curve(
              "initial_profile",
              "°C",
              "linear, uniform, or the temperature at x; needed unless s starts at 0",
              "x")
          .optional();
  static final Parameter<Double> DELAY =
      Parameter.number("delay", "s", "D, how long a command takes to reach the wall")
          .atLeast(0)
          .orElse(0.0);
  static final Parameter<String> PROCESS =
      Parameter.choice("process", "which phase grows from the wall", "melting", "freezing")
          .orElse("melting");
  static final Parameter<Curve> WALL_TEMPERATURE =
      Parameter.curve(
              "wall_temperature",
              "°C",
              "holds the wall at a temperature, in place of a controller",
              "t")
          .optional();

  static final Parameter<Double> DURATION =
      Parameter.number("duration", "s", "when the run ends")
          .above(0)
          .atMost(1e15)
          .orElse("the end of the tables of times, if there are any", setup -> setup.duration());
  public static final Parameter<Double> OUTPUT_EVERY =
      Parameter.number("output_every", "s", "time between output rows")
          .above(0)
          .orElse("a thousandth of the duration", setup -> setup.duration() / 1000);

  /** A few minutes of work at most, and thousands of times what the paper's run needs. */
  public static final int USUAL_MAX_STEPS = 20_000_000;

  public static final Parameter<Integer> MAX_STEPS =
      Parameter.integer("max_steps", "a run that needs more time steps is stopped")
          .atLeast(1)
          .orElse(USUAL_MAX_STEPS);

  static final Parameter<String> PLUGINS =
      Parameter.text(
              "plugins",
              "the plug-ins that the parts come from, as a stored scenario records them; it loads none")
          .optional();

  private static final Map<String, List<Parameter<?>>> ALL = new LinkedHashMap<>();

  static {
    ALL.put(
        "material",
        List.of(
            Presets.KEY,
            CONDUCTIVITY,
            DENSITY,
            HEAT_CAPACITY,
            LATENT_HEAT,
            MELTING_TEMPERATURE,
            BodyKeys.MELTING_RANGE));
    ALL.put(
        "plant",
        List.of(
            LENGTH,
            INITIAL_INTERFACE,
            INITIAL_TEMPERATURE,
            INITIAL_PROFILE,
            DELAY,
            PROCESS,
            WALL_TEMPERATURE,
            BodyKeys.FRONT_FLUX,
            BodyKeys.SIDE_LOSS,
            BodyKeys.AMBIENT,
            BodyKeys.GEOMETRY,
            BodyKeys.DIRECTION,
            BodyKeys.RADIUS,
            BodyKeys.REGROW));
    ALL.put(BodyKeys.WALL, BodyKeys.OF_WALL);
    ALL.put(BodyKeys.FAR_PHASE, BodyKeys.OF_FAR_PHASE);
    ALL.put(BodyKeys.FAR_END, BodyKeys.OF_FAR_END);
    ALL.put(MeasuredKeys.SECTION, MeasuredKeys.KEYS);
    ALL.put(ConditionKeys.SECTION, ConditionKeys.KEYS);
    ALL.put(CommandKeys.SAFETY, CommandKeys.OF_SAFETY);
    ALL.put(CommandKeys.TRIGGER, CommandKeys.OF_TRIGGER);
    ALL.put("run", List.of(DURATION, OUTPUT_EVERY, MAX_STEPS, PLUGINS));
  }

  private Sections() {}

  /** Returns the parameters by section. */
  public static Map<String, List<Parameter<?>>> all() {
    return Collections.unmodifiableMap(ALL);
  }
}
