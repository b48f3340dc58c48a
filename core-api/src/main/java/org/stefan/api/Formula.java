package org.stefan.api;

/** A user's expression in two variables, in the order that its parameter declares them. */
public interface Formula {
  /** Returns the value, which is not finite where the expression is undefined. */
  double value(double first, double second);

  /** Returns whether the expression mentions the variable. */
  boolean uses(String variable);

  /**
   * Returns the first break beyond x in one variable that holds for every value of the other, or
   * infinity. See {@link Curve#nextBreak}.
   */
  default double nextBreak(String variable, double x) {
    return Double.POSITIVE_INFINITY;
  }
}
