package org.stefan.body.internal;

import java.util.Arrays;
import org.stefan.api.Body;
import org.stefan.body.internal.Front.Regime;

/**
 * The states of a body and their rates. After the {@link Conduction}'s come the volumes of the two
 * phases, the heat exchanged with the surroundings, the floor under a layer's thickness, and the
 * regime. The energy is the sum of the cells, the heater and the near volume, so it is conserved to
 * round-off. Both volumes are kept so that a thin phase has all its digits.
 */
final class BodyEquations {
  /** The floor at t = 0, over L. */
  private static final double THINNEST = 1e-9;

  /** The floor grows so that heat takes this share of t, 1000 ticks of the clock, to cross it. */
  private static final double CLOCK_SHARE = 2e-13;

  private static final Regime[] REGIMES = Regime.values();

  final Physics physics;
  final Conduction conduction;
  final Front front;
  final int cells;
  final int heater;
  final int nearVolume;
  final int farVolume;
  final int exchanged;
  final int floorSquared;
  final int regime;
  final int size;
  final double wholeVolume;
  private final double floorRate;

  BodyEquations(Physics physics, Conduction conduction) {
    this.physics = physics;
    this.conduction = conduction;
    Body body = physics.body;
    front = new Front(body.geometry(), body.length());
    cells = conduction.size();
    heater = conduction.heater();
    nearVolume = cells;
    farVolume = cells + 1;
    exchanged = cells + 2;
    floorSquared = cells + 3;
    regime = cells + 4;
    size = cells + 5;
    wholeVolume = body.geometry().volume(body.length());
    floorRate = CLOCK_SHARE * body.medium().diffusivity();
  }

  /** Sets all states but the cells', which it empties, for a front at a position. */
  void start(double position, Regime first, double[] state) {
    Arrays.fill(state, 0, size, 0);
    state[heater] = physics.initialHeaterHeat;
    state[nearVolume] = physics.geometry.volume(position);
    state[farVolume] =
        (front.length - position)
            * physics.geometry.meanArea(physics.geometry.radius(position), front.endRadius);
    state[floorSquared] = THINNEST * THINNEST * front.length * front.length;
    state[regime] = first.ordinal();
  }

  Regime regime(double[] state) {
    return REGIMES[Math.max(0, Math.min(REGIMES.length - 1, (int) Math.rint(state[regime])))];
  }

  /** Places the front, with some more volume behind it than the state has. */
  Front locate(double[] state, double extra) {
    front.regime = regime(state);
    front.floorSquared = state[floorSquared];
    switch (front.regime) {
      case ABSENT -> front.place(0, wholeVolume);
      case PRESENT -> front.place(state[nearVolume] + extra, state[farVolume] - extra);
      case COMPLETE -> front.place(wholeVolume, 0);
    }
    return front;
  }

  /** Sets the surroundings, and places the front. */
  Front expose(double time, double[] state, double command) {
    physics.expose(time, command, state[heater]);
    return locate(state, 0);
  }

  /** Whether there is nothing to conduct through: one phase, before its front is born. */
  boolean resting() {
    return front.regime == Regime.ABSENT && !physics.twoPhase;
  }

  /** Loads the cells, and returns the rate at which the near volume grows. */
  double growth(double[] state) {
    if (resting()) {
      physics.wall.meet(physics.near, 0, physics.wall.held() ? Double.POSITIVE_INFINITY : 0);
      return 0;
    }
    return conduction.conduct(front, state) + frontSupply();
  }

  /** Returns A(s) q_f. */
  double frontSupply() {
    if (front.regime != Regime.PRESENT || physics.frontFlux == 0) {
      return 0;
    }
    // A loss that exceeds the surplus at the wall holds the front there, and takes only the
    // surplus.
    boolean fades = physics.twoPhase && physics.frontFlux < 0;
    double share = fades ? Math.max(0, front.position) / front.conducting(front.position) : 1;
    return front.area * physics.frontFlux * share;
  }

  double speed(double growth) {
    return growth == 0 ? 0 : growth / front.area;
  }

  /** Fills in the rates for a growth, after the cells have been loaded. */
  void rates(double growth, double command, double[] rate) {
    double supply = frontSupply();
    if (resting()) {
      Arrays.fill(rate, 0, cells, 0);
    } else {
      supply += conduction.rates(front, growth - supply, speed(growth), rate);
    }
    double output = physics.heaterOutput();
    rate[heater] = command - output;
    rate[nearVolume] = growth;
    rate[farVolume] = -growth;
    rate[exchanged] = supply - output;
    rate[floorSquared] = floorRate;
    rate[regime] = 0;
  }

  /** Sums the heat of the cells, the heater and the near volume. */
  double energy(double[] state) {
    double even = nearVolume % 2 == 0 ? state[nearVolume] : 0;
    double odd = 0;
    for (int i = 0; i < nearVolume; i += 2) {
      even += state[i];
      odd += state[i + 1];
    }
    return even + odd;
  }
}
