package org.stefan.simulation.internal.assembly;

import java.util.Objects;
import org.stefan.api.Controller;
import org.stefan.api.Estimator;
import org.stefan.api.Plant;
import org.stefan.api.ProbingSignal;
import org.stefan.api.Stateful;
import org.stefan.api.StaticMap;
import org.stefan.simulation.internal.model.RunParts;

/**
 * Checks what a new part says about itself. A NaN there would otherwise be ignored, or be blamed on
 * whichever part met it first.
 */
final class PartContracts {
  private PartContracts() {}

  /** Throws at the first answer that the part's interface does not allow. */
  static void check(Object part, double delay) {
    positive("period", RunParts.periodOf(part));
    if (part instanceof Stateful stateful) {
      size("stateSize", stateful.stateSize());
      for (int i = 0; i < stateful.stateSize(); i++) {
        positive("stateScale", stateful.stateScale(i));
      }
    }
    if (part instanceof Controller controller) {
      size("horizon", controller.horizon(delay));
      positive("nextBreak", controller.nextBreak(0));
      Objects.requireNonNull(controller.goal(), "its goal is null");
    }
    if (part instanceof Estimator estimator) {
      size("window", estimator.window());
    }
    if (part instanceof ProbingSignal probe) {
      size("frequency", probe.frequency());
      size("initialAmplitude", probe.initialAmplitude());
    }
    if (part instanceof StaticMap map) {
      map.optimizer().ifPresent(s -> require(Double.isFinite(s), "optimizer", "finite", s));
    }
    if (part instanceof Plant plant) {
      positive("stateSize", plant.stateSize());
    }
  }

  private static void positive(String method, double value) {
    require(value > 0, method, "above 0", value);
  }

  private static void size(String method, double value) {
    require(value >= 0 && Double.isFinite(value), method, "finite and at least 0", value);
  }

  private static void require(boolean holds, String method, String rule, double value) {
    if (!holds) {
      throw new IllegalStateException("its " + method + " must be " + rule + ", not " + value);
    }
  }
}
