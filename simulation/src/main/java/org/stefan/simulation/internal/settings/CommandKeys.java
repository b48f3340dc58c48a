package org.stefan.simulation.internal.settings;

import java.util.List;
import java.util.Optional;
import org.stefan.api.Medium;
import org.stefan.api.Numbers;
import org.stefan.api.Parameter;
import org.stefan.simulation.internal.model.Safety;
import org.stefan.simulation.internal.model.Trigger;

/** The optional sections {@code safety} and {@code trigger}, which act on any law's command. */
final class CommandKeys {
  static final String SAFETY = "safety";
  static final String TRIGGER = "trigger";

  private static final Parameter<Double> MAX_INTERFACE =
      Parameter.number(
              "max_interface", "m", "s_max, which the front must not pass; the section needs it")
          .above(0)
          .optional();
  private static final Parameter<Double> RATE =
      Parameter.number("rate", "1/s", "γ, how fast s_max may be approached; if absent, 5 α/L²")
          .above(0)
          .optional();
  private static final Parameter<Double> RELATIVE =
      Parameter.number("relative", "", "σ: U is renewed once it is off by σ |U| + ε; if absent, 0")
          .atLeast(0)
          .optional();
  private static final Parameter<Double> ABSOLUTE =
      Parameter.number("absolute", "m/s", "ε, as a speed like U; if absent, 0")
          .atLeast(0)
          .optional();

  static final List<Parameter<?>> OF_SAFETY = List.of(MAX_INTERFACE, RATE);
  static final List<Parameter<?>> OF_TRIGGER = List.of(RELATIVE, ABSOLUTE);

  private static final double USUAL_RATE = 5;

  private CommandKeys() {}

  /** Refuses values that do not fit each other. */
  static void check(Settings settings) {
    if (settings.document.has(SAFETY) && !settings.has("safety.max_interface")) {
      settings.refuse("safety.max_interface", "is missing: give " + MAX_INTERFACE.allowed());
    }
    double length = settings.find("plant", Sections.LENGTH).orElse(Double.POSITIVE_INFINITY);
    if (settings.find(SAFETY, MAX_INTERFACE).orElse(0.0) > length) {
      settings.refuse(
          "safety.max_interface", "must be at most plant.length, " + Numbers.exact(length) + " m");
    }
    if (settings.document.has(TRIGGER)
        && isZero(settings, RELATIVE)
        && isZero(settings, ABSOLUTE)) {
      settings.refuse("trigger.relative", "or trigger.absolute must be above 0");
    }
  }

  private static boolean isZero(Settings settings, Parameter<Double> key) {
    return !settings.has(TRIGGER + "." + key.name())
        || settings.find(TRIGGER, key).orElse(1.0) == 0;
  }

  static Optional<Safety> safety(Settings settings, Medium assumed, double length) {
    double usual = USUAL_RATE * assumed.diffusivity() / (length * length);
    return settings
        .find(SAFETY, MAX_INTERFACE)
        .map(limit -> new Safety(limit, settings.find(SAFETY, RATE).orElse(usual)));
  }

  static Optional<Trigger> trigger(Settings settings) {
    double relative = settings.find(TRIGGER, RELATIVE).orElse(0.0);
    double absolute = settings.find(TRIGGER, ABSOLUTE).orElse(0.0);
    return relative + absolute > 0
        ? Optional.of(new Trigger(relative, absolute))
        : Optional.empty();
  }
}
