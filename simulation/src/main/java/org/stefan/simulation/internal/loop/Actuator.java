package org.stefan.simulation.internal.loop;

import org.stefan.api.Medium;
import org.stefan.simulation.internal.model.Conditions;

/** Turns U + S into a flux by the assumed material, limits it, and gives the true speed v. */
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

  /** Returns v for U + S. */
  double deliver(double total) {
    return gain * (limited ? limit(total) : total);
  }

  /** Returns the U that would have given the flux really applied, which is what predictors need. */
  double commandApplied(double command, double probeFlux) {
    double total = command + probeFlux;
    return command + (limit(total) - total);
  }

  private double limit(double total) {
    return total < lowest ? lowest : total > highest ? highest : total;
  }
}
