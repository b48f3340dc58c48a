package org.stefan.body.internal;

/**
 * A map from an even coordinate ξ to y, both on [0, 1], that crowds a grid towards one end: y =
 * sinh(βξ) / sinh β from that end.
 *
 * @param strength β, positive to crowd y = 0, negative to crowd y = 1, and 0 for none
 */
public record Stretch(double strength) {
  public static final Stretch NONE = new Stretch(0);

  /** Returns y. */
  public double map(double even) {
    if (strength == 0) {
      return even;
    }
    return strength > 0 ? rise(even) : 1 - rise(1 - even);
  }

  /** Returns dy/dξ. */
  public double slope(double even) {
    return strength == 0
        ? 1
        : strength * Math.cosh(strength * (strength > 0 ? even : 1 - even)) / Math.sinh(strength);
  }

  /** Returns ξ. */
  public double invert(double y) {
    if (strength == 0) {
      return y;
    }
    double size = Math.abs(strength);
    double scaled = (strength > 0 ? y : 1 - y) * Math.sinh(size);
    double even = Math.log(scaled + Math.sqrt(scaled * scaled + 1)) / size;
    return strength > 0 ? even : 1 - even;
  }

  private double rise(double even) {
    return Math.sinh(strength * even) / Math.sinh(strength);
  }
}
