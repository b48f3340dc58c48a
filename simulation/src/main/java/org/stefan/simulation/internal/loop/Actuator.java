package org.stefan.simulation.internal.loop;

import java.util.stream.DoubleStream;
import org.stefan.api.Medium;
import org.stefan.simulation.internal.model.Conditions;

/** Limits what is sent, and turns it into the true speed v by way of the assumed material. */
final class Actuator {
  /** True speed per commanded speed: the assumed ρ ΔH over the true one. */
  final double gain;

  final boolean limited;
  private final double lowest;
  private final double highest;

  Actuator(Conditions conditions, Medium real) {
    Medium assumed = conditions.assumedMedium();
    gain = assumed.flux(1) / real.flux(1);
    // In freezing, the highest flux is the lowest speed.
    double first = assumed.speed(conditions.minFlux());
    double second = assumed.speed(conditions.maxFlux());
    lowest = Math.min(first, second);
    highest = Math.max(first, second);
    limited = Double.isFinite(lowest) || Double.isFinite(highest);
  }

  /** Returns the speeds at which a limit sets in. */
  double[] limits() {
    return DoubleStream.of(lowest, highest).filter(Double::isFinite).toArray();
  }

  double limit(double total) {
    return limited ? between(lowest, total, highest) : total;
  }

  /** Keeps a NaN, so that its part is blamed. */
  static double between(double floor, double value, double ceiling) {
    double capped = value > ceiling ? ceiling : value;
    return capped < floor ? floor : capped;
  }
}
