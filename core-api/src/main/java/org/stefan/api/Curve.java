package org.stefan.api;

import java.util.function.DoubleUnaryOperator;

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

  /** Returns a smooth function of this curve's values, which has the same breaks. */
  default Curve mapValues(DoubleUnaryOperator function) {
    Curve source = this;
    return new Curve() {
      @Override
      public double value(double x) {
        return function.applyAsDouble(source.value(x));
      }

      @Override
      public double nextBreak(double x) {
        return source.nextBreak(x);
      }
    };
  }
}
