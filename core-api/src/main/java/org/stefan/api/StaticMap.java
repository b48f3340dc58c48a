package org.stefan.api;

import java.util.OptionalDouble;

/** The output y = Q(s), which the loop does not know. It may drift with time. */
@FunctionalInterface
public interface StaticMap extends EventSource {
  /** Returns y at an interface position in m and a time in s. */
  double value(double position, double time);

  /** Returns ∂Q/∂s. The default is a fourth-order difference. */
  default double slope(double position, double time) {
    double h = spacing(position);
    double near = value(position + h, time) - value(position - h, time);
    double far = value(position + 2 * h, time) - value(position - 2 * h, time);
    return (8 * near - far) / (12 * h);
  }

  /** Returns ∂²Q/∂s². The default is a fourth-order difference. */
  default double curvature(double position, double time) {
    double h = spacing(position);
    double twice = 2 * value(position, time);
    double near = value(position + h, time) + value(position - h, time) - twice;
    double far = value(position + 2 * h, time) + value(position - 2 * h, time) - twice;
    return (16 * near - far) / (12 * h * h);
  }

  /** Returns the position of a fixed extremum, if known. Otherwise the bar is searched for it. */
  default OptionalDouble optimizer() {
    return OptionalDouble.empty();
  }

  /** Returns whether the value depends on time. A map that does must say so. */
  default boolean drifts() {
    return false;
  }

  private static double spacing(double position) {
    return 2e-3 * Math.abs(position) + 1e-12;
  }
}
