package org.stefan.body.internal;

import org.stefan.api.Curve;

/**
 * How a solver discretises the heat within a body. Its states come first: the heat of each cell,
 * and among them the heater's, which {@link BodyPlant} advances. A method that takes no state works
 * on what {@link #conduct} last loaded.
 */
public interface Conduction {
  /** Returns how many states there are, with the heater's. */
  int size();

  /** Returns the index of the heater's, which is next to the wall's cell. */
  int heater();

  /** Returns the kind of grid. */
  Grid grid();

  /** Returns the highest order that an integrator can show. */
  double highestOrderInTime();

  /** Puts the profiles u(x) on either side of the front into empty cells. */
  void fill(Front front, Curve near, Curve far, double[] state);

  /**
   * Loads the cells, meets the wall and the far end, and returns the heat that reaches the front.
   */
  double conduct(Front front, double[] state);

  /**
   * Fills in the cells' rates while the front takes that heat and moves at a speed. Returns what
   * the wall, the far end and the side give.
   */
  double rates(Front front, double sink, double speed, double[] rate);

  /** Adds the Jacobian of those rates at a fixed sink and speed, and fills in the sink's slopes. */
  void linearize(Front front, double sink, double speed, CellMatrix matrix, double[] sinkSlopes);

  /** Returns the length whose square the near or the far cells' stiffness falls with. */
  double stiffLength(Front front, boolean near);

  /** Returns the heat that would reach a front at the wall, with two phases. Loads the cells. */
  double surplus(Front front, double[] state);

  /** Gives a newborn layer the little heat with which it carries the wall's flux. */
  default void seed(Front front, double[] state) {}

  /** Lets the one phase that the front's regime names fill the body, and gives it some heat. */
  void merge(Front front, double heat, double[] state);

  /** Returns the far phase's sensible heat. */
  double farHeat(Front front, double[] state);

  /** Returns u at x. */
  double valueAt(Front front, double[] state, double x);

  /** Returns u at the wall, which is not held. Loads the cells if it needs them. */
  double wallValue(Front front, double[] state);

  /** Returns the largest of sign · u within the near or the far phase, or 0 if there is none. */
  double extreme(Front front, boolean near, double sign);

  /** Returns the material of the near or the far phase. */
  Conductor conductor(boolean near);

  /** Fills in the cells' error scales, and returns that of s. */
  double errorScales(Front front, double[] state, double[] scale);

  /** Returns the share of the body whose latent heat the cells hold, where there is no front. */
  default double changedShare(double[] state) {
    return 0;
  }
}
