package org.stefan.simulation.tasks;

import java.util.Locale;

/** A map in z = (s - peak) / width, with the value 1 and the curvature -2 at its peak, z = 0. */
enum Shape {
  PARABOLA("(1 - Z^2)"),
  BELL("exp(-(Z^2))"),
  LORENTZIAN("(1 / (1 + Z^2))"),
  /** A negative width mirrors it. */
  SKEWED("exp(2 * (1 + Z - exp(Z)))");

  private final String formula;

  Shape(String formula) {
    this.formula = formula;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  String formula(String z) {
    return formula.replace("Z", "(" + z + ")");
  }

  /** Returns how far the map falls within a bar of length 1. */
  double range(double peak, double width) {
    return 1 - Math.min(value(-peak / width), value((1 - peak) / width));
  }

  private double value(double z) {
    return switch (this) {
      case PARABOLA -> 1 - z * z;
      case BELL -> StrictMath.exp(-z * z);
      case LORENTZIAN -> 1 / (1 + z * z);
      case SKEWED -> StrictMath.exp(2 * (1 + z - StrictMath.exp(z)));
    };
  }
}
