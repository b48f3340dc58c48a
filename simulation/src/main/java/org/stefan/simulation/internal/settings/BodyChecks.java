package org.stefan.simulation.internal.settings;

import static org.stefan.simulation.internal.settings.BodyKeys.FAR_END;
import static org.stefan.simulation.internal.settings.BodyKeys.FAR_PHASE;
import static org.stefan.simulation.internal.settings.BodyKeys.WALL;

import java.util.List;
import java.util.Optional;
import org.stefan.api.Curve;
import org.stefan.api.Numbers;
import org.stefan.api.Parameter;

/** Refuses {@link BodyKeys} that do not fit together, and notes those that have no effect. */
final class BodyChecks {
  private final Settings settings;
  private final boolean twoPhase;

  private BodyChecks(Settings settings) {
    this.settings = settings;
    twoPhase = settings.document.has(FAR_PHASE);
  }

  static void check(Settings settings) {
    BodyChecks checks = new BodyChecks(settings);
    checks.property("material", Sections.CONDUCTIVITY);
    checks.property("material", Sections.HEAT_CAPACITY);
    checks.pair("plant", BodyKeys.SIDE_LOSS, BodyKeys.AMBIENT);
    checks.geometry();
    checks.wall();
    checks.farPhase();
    checks.farEnd();
    checks.meltingRange();
  }

  /** Returns whether an inward body reaches its centre, to within the rounding of a unit. */
  static boolean reachesCentre(Settings settings) {
    double length = settings.find("plant", Sections.LENGTH).orElse(0.0);
    return isCurved(settings)
        && isInward(settings)
        && Math.abs(settings.find("plant", BodyKeys.RADIUS).orElse(0.0) - length) <= 1e-12 * length;
  }

  static boolean isCurved(Settings settings) {
    return !settings.find("plant", BodyKeys.GEOMETRY).orElse("planar").equals("planar");
  }

  static boolean isInward(Settings settings) {
    return settings.find("plant", BodyKeys.DIRECTION).orElse("").equals("inward");
  }

  private void property(String section, Parameter<Curve> parameter) {
    Optional<Double> melting = settings.find("material", Sections.MELTING_TEMPERATURE);
    Optional<Curve> curve = settings.find(section, parameter);
    if (melting.isEmpty() || curve.isEmpty()) {
      return;
    }
    double value = curve.get().value(melting.get());
    if (value > 0) {
      ExperimentKeys.checkSize(settings, section, parameter, value);
    } else {
      settings.refuse(
          section + "." + parameter.name(),
          "must be above 0 at the melting point, T = "
              + Numbers.exact(melting.get())
              + "; T is on the scale of material.melting_temperature");
    }
  }

  /** A coefficient needs its partner, which does nothing without it. */
  private void pair(String section, Parameter<?> coefficient, Parameter<?> partner) {
    String key = section + "." + coefficient.name();
    if (settings.has(key)) {
      require(section, partner, key);
    } else {
      ignore(section, "it acts through " + key + ", which is not given", List.of(partner));
    }
  }

  private void require(String section, Parameter<?> parameter, String needer) {
    String key = section + "." + parameter.name();
    if (!settings.has(key)) {
      settings.refuse(key, "is missing: " + needer + " needs " + parameter.allowed());
    }
  }

  private void ignore(String section, String reason, List<Parameter<?>> parameters) {
    for (Parameter<?> parameter : parameters) {
      if (settings.has(section + "." + parameter.name())) {
        settings.note(section + "." + parameter.name(), "is ignored: " + reason);
      }
    }
  }

  private void geometry() {
    if (!isCurved(settings)) {
      ignore("plant", "plant.geometry is planar", List.of(BodyKeys.DIRECTION, BodyKeys.RADIUS));
      return;
    }
    require("plant", BodyKeys.RADIUS, "a " + settings.text("plant.geometry"));
    double radius = settings.find("plant", BodyKeys.RADIUS).orElse(Double.NaN);
    double length = settings.find("plant", Sections.LENGTH).orElse(Double.NaN);
    ExperimentKeys.checkSize(settings, "plant", BodyKeys.RADIUS, radius);
    if (isInward(settings) && length > radius && !reachesCentre(settings)) {
      settings.refuse(
          "plant.length",
          "must be at most plant.radius, "
              + Numbers.exact(radius)
              + " m: inward, that is the centre");
    }
  }

  private void wall() {
    if (settings.has("plant.wall_temperature")) {
      ignore(WALL, "plant.wall_temperature holds the wall", BodyKeys.OF_WALL);
      return;
    }
    pair(WALL, BodyKeys.HEAT_TRANSFER, BodyKeys.AMBIENT);
    pair(WALL, BodyKeys.HEATER_CAPACITY, BodyKeys.CONTACT);
    boolean lags = settings.find(WALL, BodyKeys.LAG).orElse(0.0) > 0;
    if (!lags) {
      ignore(WALL, "the heater has no wall.lag", List.of(BodyKeys.INITIAL_FLUX));
    }
    if (!settings.has("wall.heater_capacity")) {
      ignore(WALL, "there is no wall.heater_capacity", List.of(BodyKeys.HEATER_TEMPERATURE));
    } else if (lags) {
      settings.refuse(
          "wall.lag",
          "cannot go with wall.heater_capacity: a heater with mass already lags, so give one");
    }
    if (ExperimentKeys.isUncontrolled(settings)) {
      String reason = "there is no controller to command a heater";
      if (settings.find("plant", Sections.DELAY).orElse(0.0) > 0) {
        ignore("plant", reason, List.of(Sections.DELAY));
      }
      if (lags && !settings.has("wall.initial_flux")) {
        ignore(WALL, reason, List.of(BodyKeys.LAG));
      }
    }
  }

  private void farPhase() {
    if (!twoPhase) {
      return;
    }
    for (Parameter<Curve> parameter : List.of(BodyKeys.FAR_CONDUCTIVITY, BodyKeys.FAR_CAPACITY)) {
      require(FAR_PHASE, parameter, "without a material.preset, the far phase");
      property(FAR_PHASE, parameter);
    }
    ExperimentKeys.checkSize(
        settings,
        FAR_PHASE,
        BodyKeys.FAR_TEMPERATURE,
        settings.find(FAR_PHASE, BodyKeys.FAR_TEMPERATURE).orElse(0.0));
    if (settings.find("plant", BodyKeys.REGROW).isPresent()) {
      ignore("plant", "with a far phase a front can always be reborn", List.of(BodyKeys.REGROW));
    }
  }

  private void farEnd() {
    if (!twoPhase) {
      ignore(FAR_END, "without a far_phase no heat passes the front", BodyKeys.OF_FAR_END);
    } else if (reachesCentre(settings)) {
      ignore(FAR_END, "the body ends at its centre", BodyKeys.OF_FAR_END);
    } else if (!settings.has("far_end.temperature")) {
      pair(FAR_END, BodyKeys.HEAT_TRANSFER, BodyKeys.AMBIENT);
    } else {
      for (String other : List.of("far_end.flux", "far_end.heat_transfer")) {
        if (settings.has(other)) {
          settings.refuse(other, "cannot go with far_end.temperature, which holds that end");
        }
      }
      ignore(FAR_END, "far_end.temperature holds that end", List.of(BodyKeys.AMBIENT));
    }
  }

  private void meltingRange() {
    double range = settings.find("material", BodyKeys.MELTING_RANGE).orElse(0.0);
    if (range == 0) {
      return;
    }
    if (!twoPhase) {
      settings.refuse(
          "material.melting_range", "needs both phases: give a far_phase with its temperature");
    }
    if (BodyReader.given(settings, "plant", BodyKeys.FRONT_FLUX).isPresent()) {
      settings.refuse(
          "plant.front_flux",
          "cannot go with material.melting_range, which leaves no front; use far_end.flux");
    }
  }
}
