package org.stefan.body.internal;

/** How u, h and w of one phase depend on each other. It holds the point that was last looked up. */
public abstract class Conductor {
  /** h. */
  public double heat;

  /** u. */
  public double value;

  /** w. */
  public double potential;

  /** du/dh. */
  public double valueSlope;

  /** dw/dh, which is the diffusivity. */
  public double potentialSlope;

  /** Looks up the point with a given h. */
  public abstract void atHeat(double h);

  /** Looks up the point at which a w + b u equals a target, for a and b that are not negative. */
  abstract void atBalance(double a, double b, double target);

  /** Returns how far u is beyond where the properties are valid, or a negative number. */
  double beyondLimits(double u) {
    return -1;
  }

  /** Looks up the point with a given u, and returns its h. */
  public final double heatAt(double u) {
    atBalance(0, 1, u);
    return heat;
  }

  /** Fills in u, w and their slopes for some of a layer's cells, from their h. */
  abstract void convert(Layer layer, int from, int to);
}
