package org.stefan.simulation.internal.settings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.stefan.api.Curve;
import org.stefan.api.Numbers;
import org.stefan.api.Parameter;
import org.stefan.input.internal.scenario.Setting;

/**
 * A phase's temperature at t = 0: a named shape under {@code initial_temperature}, or a formula.
 *
 * @param end what messages call the phase's fixed end
 * @param usualShape the shape if none is named, or empty text if one must be
 */
record InitialProfile(
    String section,
    Parameter<Curve> profile,
    Parameter<Double> temperature,
    String end,
    String usualShape) {
  static final InitialProfile NEAR =
      new InitialProfile(
          "plant", Sections.INITIAL_PROFILE, Sections.INITIAL_TEMPERATURE, "wall", "");
  static final InitialProfile FAR =
      new InitialProfile(
          BodyKeys.FAR_PHASE, BodyKeys.FAR_PROFILE, BodyKeys.FAR_TEMPERATURE, "far end", "uniform");

  private static final List<String> SHAPES = List.of("linear", "uniform");
  private static final int CHECKED_POINTS = 256;

  private static boolean isProfile(Parameter<?> parameter) {
    return parameter.equals(NEAR.profile) || parameter.equals(FAR.profile);
  }

  static boolean isNamedShape(Parameter<?> parameter, Setting setting) {
    return isProfile(parameter) && SHAPES.contains(setting.text().strip().toLowerCase(Locale.ROOT));
  }

  static String withShapes(Parameter<?> parameter, String message) {
    return isProfile(parameter)
        ? message.replaceFirst("must be ", "must be linear, uniform, ")
        : message;
  }

  /** Refuses what is missing or undefined between the front and the phase's fixed end. */
  void check(Settings settings, double front, double fixedEnd) {
    String key = section + "." + profile.name();
    String level = section + "." + temperature.name();
    Optional<Curve> formula = settings.find(section, profile);
    if (front == fixedEnd) {
      for (String unused : List.of(level, key)) {
        if (settings.has(unused)) {
          settings.note(unused, "is ignored: plant.initial_interface is 0, so there is no layer");
        }
      }
    } else if (shape(settings).isEmpty() && !settings.has(key)) {
      settings.refuse(
          key, "is missing: give linear, uniform, or a formula in x for the temperature");
    } else if (formula.isPresent()) {
      double from = Math.min(front, fixedEnd);
      for (int i = 0; i <= CHECKED_POINTS; i++) {
        double x = from + Math.abs(front - fixedEnd) * i / CHECKED_POINTS;
        if (!Double.isFinite(formula.get().value(x))) {
          settings.refuse(key, "has no finite value at x = " + Numbers.brief(x) + " m");
          break;
        }
      }
      if (settings.has(level)) {
        settings.note(level, "is ignored: " + key + " gives the temperature");
      }
    } else if (SHAPES.contains(shape(settings)) && !settings.has(level)) {
      settings.refuse(
          level, "is missing: give a number, in °C (the " + end + "'s temperature at t = 0)");
    }
  }

  /** Returns T(x) of a checked scenario. */
  Curve temperature(Settings settings, double front, double fixedEnd) {
    double melting = settings.find("material", Sections.MELTING_TEMPERATURE).orElseThrow();
    if (front == fixedEnd) {
      return x -> melting;
    }
    Optional<Curve> formula = settings.find(section, profile);
    if (formula.isPresent()) {
      return formula.get();
    }
    double level = settings.find(section, temperature).orElseThrow();
    return shape(settings).equals("uniform")
        ? x -> level
        : x -> melting + (level - melting) * ((x - front) / (fixedEnd - front));
  }

  private String shape(Settings settings) {
    String key = section + "." + profile.name();
    return settings.has(key) ? settings.text(key).toLowerCase(Locale.ROOT) : usualShape;
  }
}
