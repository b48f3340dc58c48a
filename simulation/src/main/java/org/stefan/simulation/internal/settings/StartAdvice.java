package org.stefan.simulation.internal.settings;

import org.stefan.api.Body;
import org.stefan.api.Curve;
import org.stefan.api.Medium;
import org.stefan.api.Numbers;
import org.stefan.input.internal.text.Unit;

/** Warns of a body that starts on the wrong side of its melting point. */
final class StartAdvice {

  private static final int CHECKED_POINTS = 256;

  private StartAdvice() {}

  static void give(Settings settings, Body body) {
    if (body.wall().held()) {
      wall(settings, body, "plant.wall_temperature");
    } else if (ExperimentKeys.isUncontrolled(settings)
        && body.features().contains(Body.Feature.CONVECTIVE_WALL)) {
      wall(settings, body, "wall.ambient");
    }
    body.farPhase().ifPresent(far -> farPhase(settings, body, far.initialTemperature()));
  }

  private static void wall(Settings settings, Body body, String key) {
    Medium medium = body.medium();
    double temperature = body.wall().temperature().value(0);
    if (!isBeyondRounding(medium, temperature, -1)) {
      return;
    }
    String process = medium.freezing() ? "freezes" : "melts";
    settings.warn(
        key,
        String.format(
            "starts at %s, %s the melting point, %s, so nothing %s at the wall until it crosses it%s",
            Numbers.brief(temperature),
            medium.freezing() ? "above" : "below",
            Numbers.brief(medium.temperature(0)),
            process,
            kelvinHint(medium, temperature, 1)));
  }

  private static void farPhase(Settings settings, Body body, Curve profile) {
    Medium medium = body.medium();
    double start = body.initialInterface();
    for (int i = CHECKED_POINTS; i > 0 && body.meltingRange() == 0; i--) {
      double temperature = profile.value(start + (body.length() - start) * i / CHECKED_POINTS);
      if (isBeyondRounding(medium, temperature, 1)) {
        settings.warn(
            settings.find(BodyKeys.FAR_PHASE, BodyKeys.FAR_PROFILE).isPresent()
                ? "far_phase.initial_profile"
                : "far_phase.initial_temperature",
            String.format(
                "the %s the melting point, %s; it keeps its phase until the front arrives%s",
                medium.freezing() ? "liquid starts below" : "solid starts above",
                Numbers.brief(medium.temperature(0)),
                kelvinHint(medium, temperature, -1)));
        return;
      }
    }
  }

  private static boolean isBeyondRounding(Medium medium, double temperature, double sign) {
    return sign * medium.scaled(temperature) > 0
        && Math.abs(temperature - medium.temperature(0)) > 1e-9;
  }

  /** Mentions kelvin if the other scale would put a temperature on the side of u that it needs. */
  private static String kelvinHint(Medium medium, double temperature, double side) {
    double melting = medium.temperature(0);
    double shifted = temperature + (temperature > melting ? -Unit.ICE_POINT : Unit.ICE_POINT);
    if (side * medium.scaled(shifted) < 0
        || Math.abs(shifted - melting) > Math.abs(temperature - melting)) {
      return "";
    }
    return temperature > melting
        ? "; if that is in kelvin, write " + Numbers.brief(shifted) + " for °C"
        : "; if the melting point is in kelvin, this must be too: " + Numbers.brief(shifted);
  }
}
