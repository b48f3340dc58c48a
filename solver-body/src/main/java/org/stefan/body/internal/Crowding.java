package org.stefan.body.internal;

import org.stefan.api.Body;
import org.stefan.api.Geometry;

/**
 * Where a body needs its cells. Crowding comes in whole steps of β, so that runs share their grids.
 *
 * @param near towards the smaller radius, where the profile of a curved body is steep
 * @param far towards the front, where every sudden change starts a boundary layer
 * @param thinnest the thinnest boundary layer that bears on s, over L
 */
public record Crowding(Stretch near, Stretch far, double thinnest) {
  /** The run is to be resolved from this share of its duration on. */
  private static final double EARLIEST = 1e-3;

  private static final double STRONGEST = 10;

  /** Works out the crowding for a run of some duration. */
  public static Crowding of(Body body, double duration) {
    Physics physics = new Physics(body);
    Geometry geometry = body.geometry();
    double ratio = Math.abs(Math.log(Math.max(geometry.radius(body.length()), 1e-9)));
    double steepness = geometry.curvature() > 0 ? Math.min(ratio, STRONGEST) : -Math.min(ratio, 5);
    double thinnest = body.length();
    if (geometry.power() > 0 && geometry.curvature() > 0) {
      thinnest = Math.min(thinnest, 0.25 / geometry.curvature());
    }
    physics.far.heatAt(0);
    double conductivity = physics.far.potentialSlope / physics.far.valueSlope;
    if (physics.twoPhase) {
      thinnest = Math.min(thinnest, Math.sqrt(physics.far.potentialSlope * EARLIEST * duration));
    }
    if (physics.sideLoss > 0) {
      thinnest = Math.min(thinnest, 0.25 * Math.sqrt(conductivity / physics.sideLoss));
    }
    double finest = Math.min(thinnest, conductivity * onset(physics));
    double strength = Math.max(4, Math.min(STRONGEST, 1 + Math.log(body.length() / finest)));
    return new Crowding(
        new Stretch(ratio < 1 ? 0 : Math.rint(steepness)),
        new Stretch(physics.twoPhase ? -Math.rint(strength) : 0),
        thinnest / body.length());
  }

  /**
   * Returns -u / v at the wall. Times k, that is how deep the heat has gone when melting starts.
   */
  private static double onset(Physics physics) {
    Body body = physics.body;
    double cold =
        body.farPhase()
            .map(far -> -body.medium().scaled(far.initialTemperature().value(0)))
            .orElse(0.0);
    physics.expose(0, 0, physics.initialHeaterHeat);
    return body.initialInterface() == 0 && cold > 0 && physics.wall.source > 0
        ? cold / physics.wall.source
        : Double.POSITIVE_INFINITY;
  }
}
