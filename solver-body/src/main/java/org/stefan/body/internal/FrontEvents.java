package org.stefan.body.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stefan.api.Body;
import org.stefan.api.Event;
import org.stefan.api.Measurement;
import org.stefan.api.Numbers;
import org.stefan.body.internal.Front.Regime;

/** A front's birth, vanishing and completion. The energy is continuous through each. */
final class FrontEvents {
  /** A front this far behind the wall, over L, has vanished; ripples at a birth are less. */
  private static final double GONE = 1e-10;

  /** A front that closes on a centre does so ever faster, and is there within this share of L. */
  private static final double CLOSED = 1e-5;

  private final BodyEquations equations;
  private final Physics physics;

  FrontEvents(BodyEquations equations) {
    this.equations = equations;
    physics = equations.physics;
  }

  List<Event> all() {
    Body body = physics.body;
    List<Event> events = new ArrayList<>();
    if (body.meltingRange() == 0) {
      Event vanishing =
          Event.when("vanishing", this::vanishing)
              .changing((now, state) -> merge(Regime.ABSENT, state));
      Event completion =
          Event.when("completion", this::completion)
              .changing((now, state) -> merge(Regime.COMPLETE, state));
      String wasted = body.medium().freezing() ? "solid melted" : "liquid froze";
      events.add(Event.when("birth", this::birth).changing(this::bear));
      events.add(
          physics.twoPhase || body.features().contains(Body.Feature.REGROWTH)
              ? vanishing
              : vanishing.stopping(
                  Event.Ending.VANISHED,
                  "the interface came back to the wall: the " + wasted + " away"));
      events.add(
          physics.twoPhase
              ? completion
              : completion.stopping(
                  Event.Ending.MELTED_THROUGH,
                  "the interface reached the end of the bar, "
                      + Numbers.brief(body.length())
                      + " m"));
    }
    if (body.features().contains(Body.Feature.VARIABLE_PROPERTIES)) {
      events.add(
          Event.when("invalid-property", this::beyondProperties)
              .stopping(
                  "the body reached a temperature at which the formula of a conductivity or a"
                      + " heat_capacity gives no positive number"));
    }
    return events;
  }

  /** Returns the rate at which a layer of no thickness would grow. */
  private double drive(Measurement now, double[] state) {
    Front front = equations.expose(now.time(), state, now.wallSpeed());
    front.place(0, equations.wholeVolume);
    if (physics.twoPhase) {
      return equations.conduction.surplus(front, state);
    }
    physics.wall.meet(physics.near, 0, physics.wall.held() ? front.conducting(0) : 0);
    return physics.wall.flux + physics.frontFlux;
  }

  private double birth(Measurement now, double[] state) {
    return equations.regime(state) == Regime.ABSENT ? drive(now, state) : -1;
  }

  /** The layer starts on its steady profile, since the clock could not follow the way there. */
  private void bear(Measurement now, double[] state) {
    state[equations.regime] = Regime.PRESENT.ordinal();
    Front front = equations.expose(now.time(), state, now.wallSpeed());
    double before = equations.energy(state);
    equations.conduction.seed(front, state);
    state[equations.exchanged] += equations.energy(state) - before;
  }

  /** A front that would be born again at once has not vanished, whatever the errors say. */
  private double vanishing(Measurement now, double[] state) {
    if (equations.regime(state) != Regime.PRESENT) {
      return -1;
    }
    double behind = -state[equations.nearVolume] - GONE * equations.front.length;
    return behind > 0 && drive(now, state) > 0 ? -behind : behind;
  }

  private double completion(Measurement now, double[] state) {
    if (equations.regime(state) != Regime.PRESENT) {
      return -1;
    }
    Front front = equations.locate(state, 0);
    return (front.endRadius < CLOSED ? CLOSED * front.length : 0) - front.remaining;
  }

  private void merge(Regime next, double[] state) {
    double volume = next == Regime.COMPLETE ? equations.wholeVolume : 0;
    double released = state[equations.nearVolume] - volume;
    state[equations.nearVolume] = volume;
    state[equations.farVolume] = equations.wholeVolume - volume;
    state[equations.regime] = next.ordinal();
    Front front = equations.locate(state, 0);
    if (equations.resting()) {
      // The last of the layer joins what lies beyond, which the model of one phase leaves out.
      double heater = state[equations.heater];
      state[equations.exchanged] -= released + equations.energy(state) - heater;
      Arrays.fill(state, 0, equations.cells, 0);
      state[equations.heater] = heater;
    } else {
      equations.conduction.merge(front, released, state);
    }
  }

  private double beyondProperties(Measurement now, double[] state) {
    Front front = equations.expose(now.time(), state, now.wallSpeed());
    equations.growth(state);
    if (equations.resting()) {
      return -1;
    }
    Conduction conduction = equations.conduction;
    double worst = -1;
    for (int k = 0; k < 4; k++) {
      boolean near = k < 2;
      double sign = k % 2 == 0 ? 1 : -1;
      double extreme = sign * conduction.extreme(front, near, sign);
      worst = Math.max(worst, conduction.conductor(near).beyondLimits(extreme));
    }
    return worst;
  }
}
