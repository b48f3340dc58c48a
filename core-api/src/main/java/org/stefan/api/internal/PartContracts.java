package org.stefan.api.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Controller;
import org.stefan.api.Estimator;
import org.stefan.api.Observer;
import org.stefan.api.Plant;
import org.stefan.api.ProbingSignal;
import org.stefan.api.SampledController;
import org.stefan.api.SampledEstimator;
import org.stefan.api.SampledObserver;
import org.stefan.api.Service;
import org.stefan.api.Setup;
import org.stefan.api.Stateful;
import org.stefan.api.StaticMap;
import org.stefan.api.Wrapper;

/**
 * Checks what a new part says about itself. A NaN there would otherwise be ignored, or be blamed on
 * whichever part met it first.
 */
public final class PartContracts {
  private PartContracts() {}

  /** Returns the time between a part's samples: infinity if it is continuous. */
  public static double periodOf(@Nullable Object part) {
    if (part instanceof SampledController controller) {
      return controller.period();
    }
    if (part instanceof SampledEstimator estimator) {
      return estimator.period();
    }
    if (part instanceof SampledObserver observer) {
      return observer.period();
    }
    return part instanceof Wrapper<?> wrapper
        ? periodOf(wrapper.inner())
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Checks a new part, such as that its period is above zero.
   *
   * @throws IllegalStateException at the first answer that its interface does not allow
   */
  public static <T> void verify(T part, Service<T> service, Setup setup) {
    if (part instanceof Stateful stateful) {
      stateful(stateful);
    }
    switch (service.section()) {
      case "map" -> map((StaticMap) part);
      case "observer" -> observer((Observer) part, setup);
      case "probe" -> probe((ProbingSignal) part);
      case "estimator" -> size("window", ((Estimator) part).window());
      case "controller" -> controller((Controller) part, setup);
      case "solver" -> positive("stateSize", ((Plant) part).stateSize());
      default -> {}
    }
  }

  private static void stateful(Stateful part) {
    positive("period", periodOf(part));
    size("stateSize", part.stateSize());
    for (int i = 0; i < part.stateSize(); i++) {
      positive("stateScale", part.stateScale(i));
    }
  }

  private static void controller(Controller controller, Setup setup) {
    size("horizon", controller.horizon(setup.delay()));
    size("ownSwingFrequency", controller.ownSwingFrequency());
    positive("nextBreak", controller.nextBreak(0));
    Objects.requireNonNull(controller.goal(), "its goal is null");
  }

  private static void observer(Observer observer, Setup setup) {
    if (!observer.sensors().contains(Observer.Sensor.INTERFACE)) {
      double guess = observer.initialInterface();
      require(
          guess > 0 && guess < setup.length(),
          "initialInterface",
          "inside the bar, as it does not read s",
          guess);
    }
    for (double depth : observer.thermocouples()) {
      require(depth >= 0 && depth <= setup.length(), "thermocouples", "in the bar", depth);
    }
  }

  private static void probe(ProbingSignal probe) {
    size("frequency", probe.frequency());
    size("initialAmplitude", probe.initialAmplitude());
  }

  private static void map(StaticMap map) {
    map.optimizer().ifPresent(s -> require(Double.isFinite(s), "optimizer", "finite", s));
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
