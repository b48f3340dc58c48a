package org.stefan.simulation.internal.settings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.stefan.api.Curve;
import org.stefan.api.Medium;
import org.stefan.api.Numbers;
import org.stefan.api.Parameter;
import org.stefan.input.internal.scenario.Setting;

/** The temperature at t = 0: a named shape under {@code initial_temperature}, or a formula. */
public final class InitialProfile {
  private static final String KEY = "plant.initial_profile";
  private static final List<String> SHAPES = List.of("linear", "uniform");
  private static final int CHECKED_POINTS = 256;

  private InitialProfile() {}

  static boolean isNamedShape(Parameter<?> parameter, Setting setting) {
    return parameter.equals(Sections.INITIAL_PROFILE)
        && SHAPES.contains(setting.text().strip().toLowerCase(Locale.ROOT));
  }

  static String withShapes(Parameter<?> parameter, String message) {
    return parameter.equals(Sections.INITIAL_PROFILE)
        ? message.replaceFirst("must be ", "must be linear, uniform, ")
        : message;
  }

  /** Refuses what is missing or undefined, for a layer that has a thickness. */
  static void check(Settings settings, double thickness) {
    Optional<Curve> formula = settings.find("plant", Sections.INITIAL_PROFILE);
    if (!settings.has(KEY)) {
      settings.refuse(
          KEY, "is missing: give linear, uniform, or a formula in x for the temperature");
    } else if (formula.isPresent()) {
      for (int i = 0; i <= CHECKED_POINTS; i++) {
        double x = thickness * i / CHECKED_POINTS;
        if (!Double.isFinite(formula.get().value(x))) {
          settings.refuse(KEY, "has no finite value at x = " + Numbers.brief(x) + " m");
          break;
        }
      }
      if (settings.has("plant.initial_temperature")) {
        settings.note(
            "plant.initial_temperature", "is ignored: plant.initial_profile gives the temperature");
      }
    } else if (SHAPES.contains(shape(settings)) && !settings.has("plant.initial_temperature")) {
      settings.refuse(
          "plant.initial_temperature",
          "is missing: give a number, in °C (the wall's temperature at t = 0)");
    }
  }

  /** Returns u(x) of a checked scenario. */
  static Curve scaled(Settings settings, Medium medium, double thickness) {
    if (thickness == 0) {
      return x -> 0;
    }
    Optional<Curve> formula = settings.find("plant", Sections.INITIAL_PROFILE);
    if (formula.isPresent()) {
      Curve temperature = formula.get();
      return x -> medium.scaled(temperature.value(x));
    }
    double wall = medium.scaled(settings.find("plant", Sections.INITIAL_TEMPERATURE).orElseThrow());
    return shape(settings).equals("uniform") ? x -> wall : x -> wall * (1 - x / thickness);
  }

  private static String shape(Settings settings) {
    return settings.text(KEY).toLowerCase(Locale.ROOT);
  }
}
