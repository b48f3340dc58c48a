package org.stefan.body.internal;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stefan.api.Body;
import org.stefan.api.Curve;
import org.stefan.api.Event;
import org.stefan.api.Linearization;
import org.stefan.api.Medium;
import org.stefan.api.Plant;
import org.stefan.body.internal.Front.Regime;

/** Any body as a plant, on a solver's own {@link Conduction}. */
public final class BodyPlant implements Plant {
  private final Physics physics;
  private final Conduction conduction;
  private final BodyEquations equations;
  private final boolean sharp;
  private final boolean treatsRange;

  /** Takes whether the conduction can be one with a melting range. */
  public BodyPlant(Physics physics, Conduction conduction, boolean treatsRange) {
    this.physics = physics;
    this.conduction = conduction;
    this.treatsRange = treatsRange;
    equations = new BodyEquations(physics, conduction);
    sharp = physics.body.meltingRange() == 0;
  }

  @Override
  public Set<Body.Feature> supportedFeatures() {
    return treatsRange
        ? EnumSet.allOf(Body.Feature.class)
        : EnumSet.complementOf(EnumSet.of(Body.Feature.MELTING_RANGE));
  }

  @Override
  public int stateSize() {
    return equations.size;
  }

  @Override
  public double order() {
    return conduction.grid().order();
  }

  @Override
  public double highestOrderInTime() {
    return conduction.highestOrderInTime();
  }

  @Override
  public void initialize(double interfacePosition, Curve profile, double[] state) {
    equations.start(
        interfacePosition, interfacePosition > 0 ? Regime.PRESENT : Regime.ABSENT, state);
    Medium medium = physics.body.medium();
    Curve beyond =
        physics
            .body
            .farPhase()
            .map(phase -> phase.initialTemperature().mapValues(medium::scaled))
            .orElse(x -> 0);
    conduction.fill(equations.locate(state, 0), profile, beyond, state);
    if (!sharp) {
      state[equations.nearVolume] = 0;
      state[equations.farVolume] = equations.wholeVolume;
      state[equations.regime] = Regime.ABSENT.ordinal();
    }
  }

  @Override
  public void rates(double[] state, double flux, double[] rate) {
    rates(0, state, flux, rate);
  }

  @Override
  public void rates(double time, double[] state, double flux, double[] rate) {
    equations.expose(time, state, flux);
    equations.rates(equations.growth(state), flux, rate);
  }

  @Override
  public Optional<Linearization> linearization() {
    return Optional.of(new BodyJacobian(equations));
  }

  @Override
  public List<Event> events() {
    return new FrontEvents(equations).all();
  }

  @Override
  public double interfacePosition(double[] state) {
    Front front = equations.locate(state, 0);
    if (!sharp) {
      double share = conduction.changedShare(state);
      front.place(share * equations.wholeVolume, (1 - share) * equations.wholeVolume);
    }
    return Math.max(0, Math.min(front.length, front.position));
  }

  /** The sensible heat of both phases. */
  @Override
  public double storedHeat(double[] state) {
    return equations.energy(state)
        - state[equations.heater]
        - state[equations.nearVolume]
        - conduction.changedShare(state) * equations.wholeVolume;
  }

  @Override
  public double bodyAndHeaterEnergy(double[] state) {
    return equations.energy(state);
  }

  @Override
  public double nearEnergy(double[] state) {
    return bodyAndHeaterEnergy(state) - conduction.farHeat(equations.locate(state, 0), state);
  }

  @Override
  public double exchangedHeat(double[] state) {
    return state[equations.exchanged];
  }

  @Override
  public double scaledTemperature(double[] state, double fraction) {
    return scaledTemperatureAt(state, fraction == 0 ? 0 : fraction * interfacePosition(state));
  }

  @Override
  public void profile(double[] state, double[] profile) {
    double position = interfacePosition(state);
    for (int i = 0; i < profile.length; i++) {
      profile[i] = scaledTemperatureAt(state, position * i / profile.length);
    }
  }

  @Override
  public double scaledTemperatureAt(double[] state, double x) {
    Front front = equations.locate(state, 0);
    return equations.resting() ? 0 : conduction.valueAt(front, state, x);
  }

  @Override
  public double wallValue(double time, double[] state, double flux) {
    Front front = equations.expose(time, state, flux);
    if (physics.wall.held()) {
      return physics.wall.value;
    }
    return equations.resting() ? 0 : conduction.wallValue(front, state);
  }

  @Override
  public double wallFlux(double time, double[] state, double flux) {
    equations.expose(time, state, flux);
    if (physics.wall.held() || physics.wall.conductance != 0) {
      equations.growth(state);
      return physics.wall.flux;
    }
    return physics.wall.source;
  }

  /** The body's own wall is applied by the rates, held or not, so the heater need add nothing. */
  @Override
  public double fluxToHold(double[] state, double wallValue) {
    return 0;
  }

  @Override
  public double nearExcursion(double time, double[] state, double flux) {
    Regime regime = equations.regime(state);
    if (regime == Regime.ABSENT) {
      return 0;
    }
    double excursion = -wallValue(time, state, flux);
    if (regime == Regime.COMPLETE && physics.twoPhase) {
      excursion = Math.max(excursion, atFarEnd(state, -1));
    }
    return Math.max(excursion, alongSide(time, state, true, -1));
  }

  @Override
  public double farExcursion(double time, double[] state, double flux) {
    if (!physics.twoPhase || !sharp || equations.regime(state) == Regime.COMPLETE) {
      return 0;
    }
    equations.expose(time, state, flux);
    return Math.max(atFarEnd(state, 1), alongSide(time, state, false, 1));
  }

  /** By the maximum principle an end counts only if it is held, or drawn the wrong way. */
  private double atFarEnd(double[] state, double sign) {
    Surface end = physics.end;
    if (end.held()) {
      return sign * end.value;
    }
    if (sign * end.source <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    equations.growth(state);
    return sign * end.value;
  }

  /** Likewise the inside counts only while the side draws it the wrong way. */
  private double alongSide(double time, double[] state, boolean near, double sign) {
    if (physics.sideLoss == 0 || sign * physics.ambient <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    equations.growth(state);
    Front front = equations.front;
    // The side cannot have done more than this, so the rest would be a grid's ringing at a jump.
    Conductor phase = conduction.conductor(near);
    phase.heatAt(0);
    double thickness = near ? front.position : front.remaining;
    double exposure =
        front.regime == Regime.PRESENT
            ? Math.min(time, 10 * thickness * thickness / phase.potentialSlope)
            : time;
    double most = 2 * physics.sideLoss * phase.valueSlope * exposure * sign * physics.ambient;
    return Math.min(most, conduction.extreme(front, near, sign));
  }

  @Override
  public void errorScales(double[] state, double[] scale) {
    Front front = equations.locate(state, 0);
    double size = conduction.errorScales(front, state, scale);
    Arrays.fill(scale, equations.cells, equations.size, Double.POSITIVE_INFINITY);
    if (front.regime == Regime.PRESENT) {
      scale[front.fromWall ? equations.nearVolume : equations.farVolume] = front.area * size;
    }
    scale[equations.heater] =
        Math.max(
            Math.abs(state[equations.heater]),
            1e-3 * Math.min(front.length, equations.wholeVolume));
  }
}
