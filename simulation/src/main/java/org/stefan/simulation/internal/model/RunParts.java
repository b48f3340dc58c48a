package org.stefan.simulation.internal.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Controller;
import org.stefan.api.Estimator;
import org.stefan.api.Integrator;
import org.stefan.api.Plant;
import org.stefan.api.ProbingSignal;
import org.stefan.api.SampledController;
import org.stefan.api.SampledEstimator;
import org.stefan.api.Service;
import org.stefan.api.StaticMap;

/**
 * Everything that one run uses. No two runs share one.
 *
 * @param labels by section, what messages call its part, such as {@code controller 'plain'}
 */
public record RunParts(
    Experiment experiment,
    Conditions conditions,
    Plant plant,
    @Nullable StaticMap map,
    @Nullable Optimum optimum,
    ProbingSignal probe,
    @Nullable Estimator estimator,
    Controller controller,
    Integrator integrator,
    int maxSteps,
    Map<String, String> labels) {
  /** Returns the time between a part's samples: infinity if it is continuous. */
  public static double periodOf(@Nullable Object part) {
    if (part instanceof SampledController controller) {
      return controller.period();
    }
    return part instanceof SampledEstimator estimator
        ? estimator.period()
        : Double.POSITIVE_INFINITY;
  }

  /** Returns the probing period, or 0 without a probe. */
  public double probePeriod() {
    return probe.frequency() > 0 ? 2 * Math.PI / probe.frequency() : 0;
  }

  /** Returns what messages call a service's part. */
  public String label(Service<?> service) {
    return labels.getOrDefault(service.section(), service.section());
  }
}
