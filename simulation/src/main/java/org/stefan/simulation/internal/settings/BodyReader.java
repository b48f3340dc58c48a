package org.stefan.simulation.internal.settings;

import static org.stefan.simulation.internal.settings.BodyKeys.FAR_END;
import static org.stefan.simulation.internal.settings.BodyKeys.FAR_PHASE;
import static org.stefan.simulation.internal.settings.BodyKeys.WALL;

import java.util.List;
import java.util.Optional;
import org.stefan.api.Body;
import org.stefan.api.Boundary;
import org.stefan.api.Curve;
import org.stefan.api.Geometry;
import org.stefan.api.Medium;
import org.stefan.api.Parameter;
import org.stefan.api.Service;
import org.stefan.input.internal.formula.Expression;
import org.stefan.input.internal.scenario.Values;
import org.stefan.simulation.internal.model.RunParts;

/** Describes the body of a checked scenario. A coefficient of zero leaves its feature out. */
public final class BodyReader {
  private BodyReader() {}

  static Body read(Settings settings, Medium medium, double length, double start) {
    Body body =
        Body.ideal(medium, length, start)
            .withNearPhase(
                properties(settings, "material", Sections.CONDUCTIVITY, Sections.HEAT_CAPACITY))
            .withGeometry(geometry(settings, length))
            .withMeltingRange(settings.find("material", BodyKeys.MELTING_RANGE).orElse(0.0));
    body = given(settings, "plant", BodyKeys.FRONT_FLUX).map(body::withFrontFlux).orElse(body);
    double loss = settings.find("plant", BodyKeys.SIDE_LOSS).orElse(0.0);
    if (loss > 0) {
      body =
          body.withSideLoss(
              new Body.SideLoss(loss, settings.find("plant", BodyKeys.AMBIENT).orElseThrow()));
    }
    if (settings.document.has(FAR_PHASE)) {
      body =
          body.withFarPhase(
              new Body.FarPhase(
                  properties(settings, FAR_PHASE, BodyKeys.FAR_CONDUCTIVITY, BodyKeys.FAR_CAPACITY),
                  InitialProfile.FAR.temperature(settings, start, length),
                  farEnd(settings)));
    } else if (settings.find("plant", BodyKeys.REGROW).orElse(false)) {
      body = body.regrowing();
    }
    Optional<Curve> held = settings.find("plant", Sections.WALL_TEMPERATURE);
    return held.isPresent()
        ? body.withWall(Boundary.heldAt(held.get()))
        : withHeater(settings, body.withWall(convection(settings, WALL)));
  }

  /** Returns a function of time, unless it is absent or the number zero. */
  static Optional<Curve> given(Settings settings, String section, Parameter<Curve> parameter) {
    return settings
        .find(section, parameter)
        .filter(
            curve -> {
              Number number = Values.plainNumber(curve);
              return number == null || number.doubleValue() != 0;
            });
  }

  /** Refuses a solver that cannot treat the body, and names what it lacks. */
  public static void refuseUnsupported(Settings settings, RunParts parts) {
    Body body = parts.experiment().body();
    List<String> lacking =
        body.features().stream()
            .filter(feature -> !parts.plant().supportedFeatures().contains(feature))
            .map(feature -> keyOf(feature, body))
            .toList();
    if (!lacking.isEmpty()) {
      settings.refuse(
          "solver.type",
          "the "
              + parts.label(Service.SOLVER)
              + " does not support "
              + String.join(", ", lacking)
              + "; enthalpy supports every plant");
    }
  }

  /** Returns the key that gives a body a feature. */
  private static String keyOf(Body.Feature feature, Body body) {
    return switch (feature) {
      case FAR_PHASE -> FAR_PHASE;
      case FRONT_FLUX -> "plant.front_flux";
      case SIDE_LOSS -> "plant.side_loss";
      case CONVECTIVE_WALL -> "wall.heat_transfer";
      case HEATER_LAG -> "wall.lag";
      case HEATER_MASS -> "wall.heater_capacity";
      case CURVATURE -> "plant.geometry";
      case VARIABLE_PROPERTIES ->
          (body.nearPhase().constant() ? FAR_PHASE : "material")
              + ".conductivity or heat_capacity as a formula in T";
      case MELTING_RANGE -> "material.melting_range";
      case REGROWTH -> "plant.regrow";
    };
  }

  private static Body.Properties properties(
      Settings settings, String section, Parameter<Curve> conductivity, Parameter<Curve> capacity) {
    Curve k = settings.find(section, conductivity).orElseThrow();
    Curve c = settings.find(section, capacity).orElseThrow();
    return new Body.Properties(k, c, isConstant(k) && isConstant(c));
  }

  private static boolean isConstant(Curve curve) {
    return Values.plainNumber(curve) != null
        || (curve instanceof Expression formula && !formula.uses("T"));
  }

  private static Geometry geometry(Settings settings, double length) {
    if (!BodyChecks.isCurved(settings)) {
      return Geometry.PLANAR;
    }
    String shape = settings.find("plant", BodyKeys.GEOMETRY).orElseThrow();
    double radius =
        BodyChecks.reachesCentre(settings)
            ? length
            : settings.find("plant", BodyKeys.RADIUS).orElseThrow();
    return new Geometry(
        BodyKeys.GEOMETRY.words().indexOf(shape),
        (BodyChecks.isInward(settings) ? -1 : 1) / radius);
  }

  private static Boundary convection(Settings settings, String section) {
    return given(settings, section, BodyKeys.HEAT_TRANSFER)
        .map(h -> Boundary.convective(h, settings.find(section, BodyKeys.AMBIENT).orElseThrow()))
        .orElse(Boundary.INSULATED);
  }

  private static Boundary farEnd(Settings settings) {
    if (BodyChecks.reachesCentre(settings)) {
      return Boundary.INSULATED;
    }
    Optional<Curve> held = settings.find(FAR_END, BodyKeys.END_TEMPERATURE);
    if (held.isPresent()) {
      return Boundary.heldAt(held.get());
    }
    Boundary fluid = convection(settings, FAR_END);
    return settings
        .find(FAR_END, BodyKeys.END_FLUX)
        .map(flux -> new Boundary(flux, fluid.heatTransfer(), fluid.temperature(), false))
        .orElse(fluid);
  }

  private static Body withHeater(Settings settings, Body body) {
    Optional<Double> capacity = settings.find(WALL, BodyKeys.HEATER_CAPACITY);
    if (capacity.isPresent()) {
      double start = body.initialInterface();
      Curve atWall =
          body.farPhase()
              .filter(far -> start == 0)
              .map(Body.FarPhase::initialTemperature)
              .orElseGet(() -> InitialProfile.NEAR.temperature(settings, start, 0));
      return body.withHeater(
          new Body.HeaterMass(
              capacity.get(),
              settings.find(WALL, BodyKeys.CONTACT).orElseThrow(),
              settings.find(WALL, BodyKeys.HEATER_TEMPERATURE).orElse(atWall.value(0))));
    }
    double lag = settings.find(WALL, BodyKeys.LAG).orElse(0.0);
    return lag > 0
        ? body.withHeater(
            new Body.HeaterLag(lag, settings.find(WALL, BodyKeys.INITIAL_FLUX).orElse(0.0)))
        : body;
  }
}
