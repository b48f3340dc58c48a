package org.stefan.body.internal;

import org.stefan.api.Body;
import org.stefan.api.Geometry;

/**
 * Where the grids of {@link MovingLayers} need their cells.
 *
 * @param near towards the smaller radius, where the profile of a curved body is steep
 * @param far towards the front, where every sudden change starts a boundary layer
 */
public record Crowding(Stretch near, Stretch far) {
  /** The run is to be resolved from this share of its duration on. */
  private static final double EARLIEST = 1e-3;

  private static final double STRONGEST = 10;

  /** Works out the crowding for a run of some duration. */
  public static Crowding of(Body body, double duration) {
    Physics physics = new Physics(body);
    Geometry geometry = body.geometry();
    double ratio = Math.abs(Math.log(Math.max(geometry.radius(body.length()), 1e-9)));
    double steepness = geometry.curvature() > 0 ? Math.min(ratio, STRONGEST) : -Math.min(ratio, 5);
    physics.far.heatAt(0);
    double thinnest = Math.sqrt(physics.far.potentialSlope * EARLIEST * duration);
    if (geometry.curvature() > 0) {
      thinnest = Math.min(thinnest, 1 / geometry.curvature());
    }
    if (physics.sideLoss > 0) {
      double conductivity = physics.far.potentialSlope / physics.far.valueSlope;
      thinnest = Math.min(thinnest, Math.sqrt(conductivity / physics.sideLoss));
    }
    double strength = Math.log(body.length() / thinnest);
    return new Crowding(
        new Stretch(ratio < 1 ? 0 : Math.rint(steepness)),
        new Stretch(
            physics.twoPhase ? -Math.rint(Math.max(4, Math.min(STRONGEST, strength + 1))) : 0));
  }

  /** Returns the larger β, and at least 3. The more a grid is crowded, the more cells it needs. */
  public double strength() {
    return Math.max(3, Math.max(Math.abs(near.strength()), Math.abs(far.strength())));
  }
}
