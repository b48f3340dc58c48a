package org.stefan.body.internal;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Body;
import org.stefan.api.Boundary;
import org.stefan.api.Curve;
import org.stefan.api.Geometry;
import org.stefan.api.Medium;

/** A body in scaled form: its phases, its heater, and its surroundings at one instant. */
public final class Physics {
  public final Body body;
  public final Geometry geometry;
  public final boolean twoPhase;
  public final Conductor near;

  /** The far phase, or else the near one again. */
  public final Conductor far;

  public final Surface wall;
  public final Surface end;

  /** The heater gives release · H - contact · u(0) from the heat H that it holds. */
  public final double release;

  final double contact;
  final double initialHeaterHeat;

  /** h_s, in 1/s. */
  final double sideLoss;

  /** u along the side. */
  double ambient;

  /** q_f. */
  double frontFlux;

  private final Medium medium;
  private final Boundary farEnd;
  private final @Nullable Curve ambientCurve;
  private final @Nullable Curve frontCurve;
  private double heaterSource;

  public Physics(Body body) {
    this.body = body;
    medium = body.medium();
    geometry = body.geometry();
    twoPhase = body.farPhase().isPresent();
    near = conductor(body.nearPhase());
    far = body.farPhase().map(phase -> conductor(phase.properties())).orElse(near);
    farEnd = body.farPhase().map(Body.FarPhase::end).orElse(Boundary.INSULATED);
    wall = new Surface(body.wall().held());
    end = new Surface(farEnd.held());
    sideLoss = perCapacity(medium, body.sideLoss().map(Body.SideLoss::coefficient).orElse(0.0));
    ambientCurve = body.sideLoss().map(Body.SideLoss::ambient).orElse(null);
    frontCurve = body.frontFlux().orElse(null);
    Body.HeaterLag lag = body.heaterLag().orElse(null);
    Body.HeaterMass mass = body.heaterMass().orElse(null);
    if (mass != null) {
      release = mass.contact() / mass.capacity();
      contact = perCapacity(medium, mass.contact());
      initialHeaterHeat =
          perCapacity(medium, mass.capacity()) * medium.scaled(mass.initialTemperature());
    } else {
      release = lag == null ? 0 : 1 / lag.time();
      contact = 0;
      initialHeaterHeat = lag == null ? 0 : lag.time() * medium.speed(lag.initialFlux());
    }
  }

  /** Scales a coefficient that turns a temperature into heat. */
  static double perCapacity(Medium medium, double coefficient) {
    return coefficient / (medium.material().density() * medium.material().heatCapacity());
  }

  /** Returns the u of one kelvin. */
  public double kelvin() {
    return medium.material().heatCapacity() / medium.material().latentHeat();
  }

  private double conductivity(Body.Properties phase, double u) {
    return perCapacity(medium, phase.conductivity().value(medium.temperature(u)));
  }

  private double capacity(Body.Properties phase, double u) {
    return phase.heatCapacity().value(medium.temperature(u)) / medium.material().heatCapacity();
  }

  private Conductor conductor(Body.Properties phase) {
    return phase.constant()
        ? new ConstantConductor(conductivity(phase, 0), capacity(phase, 0))
        : new TabulatedConductor(u -> conductivity(phase, u), u -> capacity(phase, u), 0, kelvin());
  }

  /** Returns the near phase's share f of a material with a melting range. */
  public double fraction(double u) {
    return Math.max(0, Math.min(1, 0.5 + u / (body.meltingRange() * kelvin())));
  }

  /** Returns both phases as one material with a melting range, whose h includes f. */
  public Conductor mixture() {
    Body.Properties first = body.nearPhase();
    Body.Properties second = body.farPhase().orElseThrow().properties();
    double range = body.meltingRange() * kelvin();
    return new TabulatedConductor(
        u -> mix(u, v -> conductivity(first, v), v -> conductivity(second, v)),
        u ->
            mix(u, v -> capacity(first, v), v -> capacity(second, v))
                + (Math.abs(u) < range / 2 ? 1 / range : 0),
        0.5,
        kelvin());
  }

  /** A phase's formula is not asked about temperatures at which there is none of it. */
  private double mix(double u, DoubleUnaryOperator first, DoubleUnaryOperator second) {
    double share = fraction(u);
    return (share > 0 ? share * first.applyAsDouble(u) : 0)
        + (share < 1 ? (1 - share) * second.applyAsDouble(u) : 0);
  }

  /** Sets the surroundings for a time, the heater's command and the heat that it holds. */
  void expose(double time, double command, double heaterHeat) {
    wall.expose(body.wall(), medium, time);
    end.expose(farEnd, medium, time);
    heaterSource = release > 0 ? release * heaterHeat : command;
    wall.source += heaterSource;
    wall.conductance += contact;
    if (ambientCurve != null) {
      ambient = medium.scaled(ambientCurve.value(time));
    }
    if (frontCurve != null) {
      frontFlux = medium.speed(frontCurve.value(time));
    }
  }

  /** Returns what the heater gives off, once the wall has met the body. */
  double heaterOutput() {
    return heaterSource - contact * wall.value;
  }
}
