package org.stefan.controllers.internal.observer;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Body;
import org.stefan.api.Geometry;
import org.stefan.api.Medium;
import org.stefan.api.Observation;
import org.stefan.api.internal.Rest;

/**
 * The assumed body as a few equations. The states are u in each phase, the heater's heat, s, and
 * constants: an unknown loss at the front and one along the near phase, how much later than
 * expected the readings come, and the logarithms of factors on the heat capacity and on each
 * conductivity.
 */
final class BodyModel {
  /** No phase is thinner than this share of the bar. */
  private static final double THINNEST = 0.005;

  final Layer near;
  final @Nullable Layer far;
  final int front;
  final int loss;
  final int sink;
  final int lateness;
  final int capacity;
  final int nearConductivity;

  /** The same as the near one's if there is no far phase. */
  private final int farConductivity;

  final int size;
  final Rest rest;

  private final Medium medium;
  private final Geometry geometry;
  private final double length;
  private final int heater;
  private final boolean idealHeater;

  /** The heater gives its heat over this time, in s, less its contact, in m/s, times u(0). */
  private final double heaterTime;

  private final double heaterContact;
  private final double heaterStart;
  private double position;

  BodyModel(Body body, int nodes) {
    medium = body.medium();
    geometry = body.geometry();
    length = body.length();
    rest = new Rest(body);
    near = new Layer(nodes, 0, geometry, 0, 1);
    far = rest.twoPhase ? new Layer(nodes, nodes, geometry, length, rest.farCapacity) : null;
    heater = far == null ? near.to : far.to;
    double perVolume = medium.material().density() * medium.material().heatCapacity();
    Body.HeaterMass mass = body.heaterMass().orElse(null);
    heaterTime =
        mass == null
            ? body.heaterLag().map(Body.HeaterLag::time).orElse(0.0)
            : mass.capacity() / mass.contact();
    heaterContact = mass == null ? 0 : mass.contact() / perVolume;
    heaterStart =
        heaterTime * medium.speed(body.heaterLag().map(Body.HeaterLag::initialFlux).orElse(0.0));
    idealHeater = heaterTime == 0;
    front = idealHeater ? heater : heater + 1;
    loss = front + 1;
    sink = loss + 1;
    lateness = sink + 1;
    capacity = lateness + 1;
    nearConductivity = capacity + 1;
    farConductivity = far == null ? nearConductivity : nearConductivity + 1;
    size = farConductivity + 1;
  }

  /** Sets a first guess: linear from u at the wall, and at rest beyond the front. */
  void initialize(double start, double atWall, double[] state) {
    state[front] = start;
    if (!idealHeater) {
      state[heater] = heaterStart;
    }
    warm(atWall, state);
    if (far != null) {
      rest.solve(0, start, 1, 1);
      far.addLinear(rest.farEndValue(), state);
    }
  }

  /** Adds a linear profile to the near phase, and as much to a heater with mass. */
  void warm(double atWall, double[] state) {
    near.addLinear(atWall, state);
    if (!idealHeater) {
      state[heater] += heaterTime * heaterContact * atWall;
    }
  }

  /** Leaves the thinnest near phase that the model can have, at the melting point. */
  void removeNearPhase(double[] state) {
    Arrays.fill(state, near.from, near.to, 0);
    state[front] = inside(0);
  }

  /** Returns a state's typical size. */
  double scale(int index) {
    double speed = rest.nearConductance / length;
    if (index == loss || index == sink) {
      return index == loss ? speed : speed / length;
    }
    return index == lateness ? length / speed : index >= heater && index <= front ? length : 1;
  }

  /** Returns the nearest s at which both phases exist. */
  double inside(double anywhere) {
    return Math.max(THINNEST * length, Math.min((1 - THINNEST) * length, anywhere));
  }

  /** Takes up a state, for {@link #valueAt}. */
  void load(double time, double[] state) {
    position = inside(state[front]);
    double factor = Math.exp(state[capacity]);
    near.load(state, position);
    near.scaleCapacity(factor);
    if (far != null) {
      far.load(state, position);
      far.scaleCapacity(factor);
      if (rest.farEnd.held()) {
        far.hold(rest.farEnd.value(time));
      }
    }
  }

  /** Returns u at a distance from the wall. */
  double valueAt(double x) {
    return x <= position || far == null ? near.valueAt(x) : far.valueAt(x);
  }

  /** Fills in the rates under the heater's flux v. */
  void rates(double time, double[] state, double flux, double[] rate) {
    load(time, state);
    double given = flux;
    if (!idealHeater) {
      given = state[heater] / heaterTime - heaterContact * near.atEnd();
      rate[heater] = flux - given;
    }
    double nearConductance = rest.nearConductance * Math.exp(state[nearConductivity]);
    double farConductance = 0;
    double area = geometry.area(position);
    double melting = near.conduct(nearConductance) - state[loss] - state[sink] * near.frontVolume();
    double drag = near.drag();
    if (far != null) {
      farConductance = rest.farConductance * Math.exp(state[farConductivity]);
      melting += far.conduct(farConductance);
      drag += far.drag();
    }
    double speed = melting / Math.max(area / 2, area + drag);
    near.rates(nearConductance, given + rest.wall.flux(time, near.atEnd()), speed, rate);
    if (far != null) {
      far.rates(farConductance, rest.farEnd.flux(time, far.atEnd()), speed, rate);
      if (rest.farEnd.held()) {
        rate[far.from] = 0;
      }
    }
    for (int i = near.from; i < near.to; i++) {
      rate[i] -= state[sink] / near.capacity();
    }
    rate[front] = speed;
  }

  /** Records all that the loop is told of a state. */
  void observe(double time, double[] state, Observation result) {
    load(time, state);
    double nearHeat = near.heat();
    result.set(
        position,
        far == null ? nearHeat : nearHeat + far.heat(),
        idealHeater ? nearHeat : nearHeat + state[heater]);
    rest.solve(time, position, Math.exp(state[nearConductivity]), Math.exp(state[farConductivity]));
    rest.givenLosses(time, state[loss], state[sink], result);
    result.setLoss(result.loss(), Math.exp(state[capacity]) * result.restingHeat());
  }
}
