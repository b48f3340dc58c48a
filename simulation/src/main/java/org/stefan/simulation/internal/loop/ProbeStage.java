package org.stefan.simulation.internal.loop;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Estimate;
import org.stefan.api.ProbingSignal;
import org.stefan.api.Service;

/** Gives the rates of the probe's states. Its flux is worked out only where the bus needs it. */
final class ProbeStage extends Stage {
  private final ProbingSignal probe;
  private final View seen;
  private final Slice slice;
  private final Estimate estimate;

  private ProbeStage(Bus bus, ProbingSignal probe) {
    this.probe = probe;
    seen = bus.seen;
    slice = bus.probeSlice;
    estimate = bus.estimate;
  }

  static Optional<Stage> of(Bus bus) {
    return bus.parts.part(Service.PROBE).map(part -> new ProbeStage(bus, part));
  }

  @Override
  void evaluate() {
    probe.rates(seen, estimate, slice.state, slice.rate);
  }

  @Override
  @Nullable Service<?> culprit() {
    return slice.finite() ? null : Service.PROBE;
  }
}
