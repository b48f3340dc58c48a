package org.stefan.api;

/** A function of one variable that a user gave, such as a flux over time. */
@FunctionalInterface
public interface Curve {
  /** Returns the value at x. */
  double value(double x);

  /**
   * Returns the first jump, corner or flank of a narrow spike beyond x, or infinity. Time steps and
   * quadratures end there, so nothing that is announced is stepped over. A break too many does no
   * harm. The value at a break itself may be that of either side.
   */
  default double nextBreak(double x) {
    return Double.POSITIVE_INFINITY;
  }
}
