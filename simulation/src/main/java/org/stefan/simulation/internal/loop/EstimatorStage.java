package org.stefan.simulation.internal.loop;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Estimator;
import org.stefan.api.Service;
import org.stefan.api.internal.PartContracts;

/** Calls the estimator: always, or at its samples. */
final class EstimatorStage extends Stage {
  private final Bus bus;
  private final Estimator estimator;
  private final View seen;
  private final Slice slice;
  private final Clock clock;

  private EstimatorStage(Bus bus, Estimator estimator) {
    this.bus = bus;
    this.estimator = estimator;
    seen = bus.seen;
    slice = bus.layout.of(Service.ESTIMATOR);
    clock = new Clock(PartContracts.periodOf(estimator));
  }

  static Optional<Stage> of(Bus bus) {
    return bus.parts.part(Service.ESTIMATOR).map(part -> new EstimatorStage(bus, part));
  }

  @Override
  void evaluate() {
    if (clock.continuous) {
      estimator.estimate(seen, slice.state, slice.rate, bus.estimate);
    }
  }

  @Override
  void sample() {
    if (clock.continuous || clock.tick(bus.now.time)) {
      estimator.estimate(seen, slice.state, slice.rate, bus.estimate);
    }
  }

  @Override
  @Nullable Service<?> culprit() {
    boolean finite = Double.isFinite(bus.estimate.gradient() + bus.estimate.hessian());
    return finite && slice.finite() ? null : Service.ESTIMATOR;
  }
}
