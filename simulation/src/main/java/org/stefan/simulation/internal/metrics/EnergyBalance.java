package org.stefan.simulation.internal.metrics;

import org.jspecify.annotations.Nullable;
import org.stefan.api.Curve;
import org.stefan.api.Medium;
import org.stefan.simulation.internal.loop.StepSignals;
import org.stefan.simulation.internal.model.Conditions;
import org.stefan.simulation.internal.model.RunParts;

/**
 * Holds the change of E against the heat that was put in. A flux that is given in advance is
 * integrated here, on points of its own, so that heat which the integrator missed shows. A flux
 * from feedback exists only along the solution, and there the integrator's own integral has to do.
 */
final class EnergyBalance {
  private static final int LEAST_PANELS = 1024;

  /** Gauss's rule with five points, from the middle of a panel of length 2 outward. */
  private static final double[] POINTS = {0.5384693101056831, 0.9061798459386640};

  private static final double[] WEIGHTS = {0.4786286704993665, 0.2369268850561891};
  private static final double MIDDLE_WEIGHT = 128.0 / 225;

  private final Medium medium;
  private final Conditions conditions;
  private final double delay;
  private final double longestPanel;
  private final double initial;
  private @Nullable Curve schedule;
  private double delivered;
  private double missed;
  private double largest;
  private double gap;

  EnergyBalance(RunParts parts, double initialEnergy) {
    medium = parts.experiment().medium();
    conditions = parts.conditions();
    delay = parts.experiment().delay();
    longestPanel = parts.experiment().duration() / LEAST_PANELS;
    schedule = parts.controller().fluxGivenInAdvance().orElse(null);
    initial = initialEnergy;
    largest = Math.abs(initialEnergy);
  }

  void add(Span now, StepSignals signals) {
    Curve flux = schedule;
    if (flux != null) {
      double sent = signals.sent[signals.sent.length - 1];
      if (Math.abs(asked(flux, signals.sentTime()) - sent) <= 1e-12 * Math.abs(sent)) {
        missed +=
            integral(flux, now.start() - delay, now.end() - delay)
                - (signals.delivered() - delivered);
      } else {
        // A probe, a hold, a filter or a command from outside has its say too.
        schedule = null;
      }
    }
    delivered = signals.delivered();
    largest = Math.max(largest, Math.abs(signals.energy()));
    largest = Math.max(largest, Math.abs(signals.exchanged()));
    gap =
        Math.max(
            gap, Math.abs(signals.energy() - initial - delivered - signals.exchanged() - missed));
  }

  private double asked(Curve flux, double time) {
    return medium.speed(
        Math.max(conditions.minFlux(), Math.min(conditions.maxFlux(), flux.value(time))));
  }

  private double integral(Curve flux, double start, double to) {
    double from = Math.max(0, start);
    int panels = (int) Math.ceil((to - from) / longestPanel);
    double half = (to - from) / (2 * panels);
    double sum = 0;
    for (int panel = 0; panel < panels; panel++) {
      double middle = from + (2 * panel + 1) * half;
      sum += half * MIDDLE_WEIGHT * asked(flux, middle);
      for (int i = 0; i < POINTS.length; i++) {
        double reach = half * POINTS[i];
        sum += half * WEIGHTS[i] * (asked(flux, middle - reach) + asked(flux, middle + reach));
      }
    }
    return sum;
  }

  /** Returns whether the flux has been the one given in advance, which has no noise. */
  boolean isScheduled() {
    return schedule != null;
  }

  /** Returns the largest gap over the largest E, or the most heat exchanged if that is more. */
  double error() {
    return gap == 0 ? 0 : gap / largest;
  }
}
