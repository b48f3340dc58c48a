package org.stefan.api;

/**
 * The shape of a body: how the area that heat crosses changes with the distance x from the wall.
 * Areas and volumes are per area of wall, so A(x) = (1 + curvature · x)^power.
 *
 * @param power 0 for a slab, 1 for a cylinder and 2 for a sphere
 * @param curvature 1/R outward from a wall of radius R, and -1/R inward, in 1/m
 */
public record Geometry(int power, double curvature) {
  /** A slab or a bar. */
  public static final Geometry PLANAR = new Geometry(0, 0);

  /** Refuses a power other than 0, 1 or 2. */
  public Geometry {
    if (power < 0 || power > 2) {
      throw new IllegalArgumentException("the power must be 0, 1 or 2, not " + power);
    }
  }

  /** Returns the radius at x, over the wall's. */
  public double radius(double x) {
    return Math.max(0, 1 + curvature * x);
  }

  /** Returns A at x. */
  public double area(double x) {
    return meanArea(radius(x), radius(x));
  }

  /** Returns ∫A dx from the wall to x, in m. */
  public double volume(double x) {
    return x * meanArea(1, radius(x));
  }

  /** Returns the mean of A between two radii, each over the wall's. */
  public double meanArea(double from, double to) {
    return power == 0 ? 1 : power == 1 ? (from + to) / 2 : (from * from + from * to + to * to) / 3;
  }
}
