package org.stefan.body.internal;

import org.stefan.api.Geometry;

/** Where the front is, found from the volumes on either side of it. Mutable, to be reused. */
public final class Front {
  /** What fills the body. */
  public enum Regime {
    /** The far phase alone, or nothing in the model of one phase. */
    ABSENT,
    PRESENT,
    /** The near phase alone. */
    COMPLETE
  }

  public Regime regime = Regime.ABSENT;

  /** s. Within a step that will be cut at an event, it may be outside the body. */
  public double position;

  /** L - s, with its own digits. */
  public double remaining;

  /** The radius at s, over the wall's. */
  public double radius = 1;

  /** A(s). */
  public double area = 1;

  /** The square of the least thickness through which a layer conducts. */
  double floorSquared;

  /** Whether the near volume is the smaller, and so the one that places the front. */
  boolean fromWall;

  final double length;
  final double endRadius;
  private final Geometry geometry;

  Front(Geometry geometry, double length) {
    this.geometry = geometry;
    this.length = length;
    // 1/R · R need not be 1 to the last bit.
    endRadius = geometry.radius(length) < 1e-14 ? 0 : geometry.radius(length);
  }

  void place(double nearVolume, double farVolume) {
    fromWall = nearVolume <= farVolume;
    if (fromWall) {
      position = reach(1, geometry.curvature(), nearVolume);
      remaining = length - position;
    } else {
      remaining = reach(endRadius, -geometry.curvature(), farVolume);
      position = length - remaining;
    }
    area = geometry.meanArea(radius, radius);
  }

  /** Returns the depth that holds a volume, from a surface, and sets the radius there. */
  private double reach(double from, double curvature, double volume) {
    if (geometry.power() == 0 || volume == 0) {
      radius = from;
      return volume;
    }
    radius =
        geometry.power() == 1
            ? Math.sqrt(from * from + 2 * curvature * volume)
            : Math.cbrt(from * from * from + 3 * curvature * volume);
    return radius < 0 ? Double.NaN : volume / geometry.meanArea(from, radius);
  }

  /**
   * Returns the thickness through which a layer conducts. It differs from the true one only where
   * that is next to nothing, and keeps the equations smooth and finite through a birth.
   */
  double conducting(double thickness) {
    double square = thickness * thickness;
    return square > 1e8 * floorSquared
        ? Math.abs(thickness)
        : Math.sqrt(Math.sqrt(square * square + floorSquared * floorSquared));
  }
}
