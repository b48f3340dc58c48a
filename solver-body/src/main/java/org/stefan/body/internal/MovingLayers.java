package org.stefan.body.internal;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Body;
import org.stefan.api.Curve;
import org.stefan.api.Plant;
import org.stefan.body.internal.Front.Regime;

/**
 * Each phase on a grid of its own, from its fixed end at y = 0 to the front at y = 1. A phase that
 * fills the body has the other end there. The states are the far cells, the heater, and the near
 * cells, so that the heater is next to the wall in every regime.
 */
public final class MovingLayers implements Conduction {
  /** A layer thinner than this share of the body is not followed more closely for being thin. */
  private static final double FINEST = 1e-5;

  private final Physics physics;
  private final Layer near;
  private final @Nullable Layer far;
  private final Surface nearFace = new Surface(true);
  private final Surface farFace = new Surface(true);

  private MovingLayers(Physics physics, Crowding crowding, Function<Stretch, Grid> grids) {
    this.physics = physics;
    far = physics.twoPhase ? new Layer(physics, grids.apply(crowding.far()), 0) : null;
    near = new Layer(physics, grids.apply(crowding.near()), far == null ? 1 : far.cells + 1);
  }

  /** Returns a body's plant for a run of some duration, on one kind of grid. */
  public static Plant plant(Body body, double duration, Function<Stretch, Grid> grids) {
    Physics physics = new Physics(body);
    return new BodyPlant(
        physics, new MovingLayers(physics, Crowding.of(body, duration), grids), false);
  }

  @Override
  public int size() {
    return near.first + near.cells;
  }

  @Override
  public int heater() {
    return near.first - 1;
  }

  @Override
  public Grid grid() {
    return near.grid;
  }

  @Override
  public double highestOrderInTime() {
    return Double.POSITIVE_INFINITY;
  }

  private void place(Front front) {
    near.place(front.conducting(front.position), 1, front.radius);
    if (far != null) {
      far.place(front.conducting(front.remaining), front.endRadius, front.radius);
    }
  }

  private Surface beyondNear(Front front) {
    return front.regime == Regime.COMPLETE ? physics.end : nearFace;
  }

  private Surface beforeFar(Front front) {
    return front.regime == Regime.ABSENT ? physics.wall : farFace;
  }

  @Override
  public void fill(Front front, Curve nearProfile, Curve farProfile, double[] state) {
    near.fill(physics.near, nearProfile, 0, front.position, 0, front.position, state);
    if (far != null) {
      double length = front.length;
      far.fill(physics.far, farProfile, front.position, length, length, -front.remaining, state);
    }
  }

  @Override
  public double conduct(Front front, double[] state) {
    place(front);
    double sink = 0;
    if (front.regime != Regime.ABSENT) {
      sink -= load(near, physics.near, physics.wall, beyondNear(front), state);
    }
    if (far != null && front.regime != Regime.COMPLETE) {
      sink -= load(far, physics.far, physics.end, beforeFar(front), state);
    }
    return front.regime == Regime.PRESENT ? sink : 0;
  }

  /** Returns the heat that enters at y = 1. */
  private static double load(
      Layer layer, Conductor phase, Surface start, Surface end, double[] state) {
    layer.load(state, phase, layer.cells, phase);
    layer.meet(0, start, phase);
    layer.meet(1, end, phase);
    return layer.inflow(1, end);
  }

  @Override
  public double rates(Front front, double sink, double speed, double[] rate) {
    double supply = physics.wall.flux;
    if (front.regime == Regime.ABSENT) {
      Arrays.fill(rate, near.first, size(), 0);
    } else {
      near.rates(physics.wall, beyondNear(front), speed, rate);
      supply += near.gainAlongSide(near.cells, rate);
    }
    if (front.regime == Regime.COMPLETE) {
      Arrays.fill(rate, 0, heater(), 0);
      supply += near.inflow(1, physics.end);
    } else if (far != null) {
      far.rates(physics.end, beforeFar(front), -speed, rate);
      supply += far.inflow(0, physics.end) + far.gainAlongSide(far.cells, rate);
    }
    return supply;
  }

  @Override
  public void linearize(
      Front front, double sink, double speed, CellMatrix matrix, double[] sinkSlopes) {
    if (front.regime != Regime.ABSENT) {
      near.linearize(physics.wall, beyondNear(front), speed, near.cells, matrix);
      near.linearizeHeater(0, heater(), matrix);
      near.addTraceSlopes(1, front.area * nearFace.stiffness, sinkSlopes);
    }
    if (far != null && front.regime != Regime.COMPLETE) {
      far.linearize(physics.end, beforeFar(front), -speed, far.cells, matrix);
      far.addTraceSlopes(1, front.area * farFace.stiffness, sinkSlopes);
      if (front.regime == Regime.ABSENT) {
        far.linearizeHeater(1, heater(), matrix);
      }
    }
  }

  @Override
  public double stiffLength(Front front, boolean ofNear) {
    return ofNear || far != null
        ? front.conducting(ofNear ? front.position : front.remaining)
        : front.length;
  }

  @Override
  public double surplus(Front front, double[] state) {
    place(front);
    physics.wall.meet(physics.near, 0, front.conducting(0));
    return physics.wall.flux
        - (far == null ? 0 : load(far, physics.far, physics.end, farFace, state));
  }

  @Override
  public void seed(Front front, double[] state) {
    place(front);
    Conductor phase = physics.near;
    double thickness = near.thickness;
    physics.wall.meet(phase, 0, thickness);
    double flux = physics.wall.flux;
    Curve steady =
        x -> {
          phase.atBalance(1, 0, flux * (thickness - x));
          return phase.value;
        };
    near.fill(phase, steady, 0, thickness, 0, thickness, state);
  }

  @Override
  public void merge(Front front, double heat, double[] state) {
    place(front);
    if (far != null && front.regime == Regime.ABSENT) {
      far.warm(heat + near.drain(state), state);
    } else {
      near.warm(heat + (far == null ? 0 : far.drain(state)), state);
    }
  }

  @Override
  public double farHeat(Front front, double[] state) {
    double sum = 0;
    for (int i = 0; i < heater(); i++) {
      sum += state[i];
    }
    return sum;
  }

  @Override
  public double valueAt(Front front, double[] state, double x) {
    place(front);
    if (front.regime == Regime.PRESENT && x == front.position) {
      return 0;
    }
    if (front.regime == Regime.COMPLETE || (front.regime == Regime.PRESENT && x < front.position)) {
      return near.valueAt(state, physics.near, x > 0 ? x / front.position : 0);
    }
    return far == null
        ? 0
        : far.valueAt(
            state, physics.far, x < front.length ? (front.length - x) / front.remaining : 0);
  }

  /** From the cells alone: the surface's own value would jump a little when the flux does. */
  @Override
  public double wallValue(Front front, double[] state) {
    return valueAt(front, state, 0);
  }

  @Override
  public double extreme(Front front, boolean ofNear, double sign) {
    Layer layer = ofNear ? near : far;
    return layer == null || front.regime == (ofNear ? Regime.ABSENT : Regime.COMPLETE)
        ? 0
        : layer.extreme(sign, 0, layer.cells);
  }

  @Override
  public Conductor conductor(boolean ofNear) {
    return ofNear ? physics.near : physics.far;
  }

  @Override
  public double errorScales(Front front, double[] state, double[] scale) {
    place(front);
    double finest = FINEST * front.length;
    double nearSize = front.conducting(front.position);
    double farSize = front.conducting(front.remaining);
    Arrays.fill(scale, 0, size(), Double.POSITIVE_INFINITY);
    if (front.regime != Regime.ABSENT) {
      near.errorScales(Math.min(10, Math.max(1, finest / nearSize)), scale);
    }
    if (far != null && front.regime != Regime.COMPLETE) {
      far.errorScales(Math.min(10, Math.max(0.1, finest / farSize)), scale);
    }
    boolean thinBeyond = far != null || front.endRadius == 0;
    return Math.max(finest, thinBeyond ? Math.min(nearSize, farSize) : nearSize);
  }
}
