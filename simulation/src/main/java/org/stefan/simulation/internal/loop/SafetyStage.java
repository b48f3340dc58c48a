package org.stefan.simulation.internal.loop;

import java.util.Optional;
import org.stefan.api.Geometry;
import org.stefan.api.Stateful;
import org.stefan.simulation.internal.model.RunParts;
import org.stefan.simulation.internal.model.Safety;

/**
 * v = max(0, min(v wanted, γ (s_max - E - ∫v))), with the integral over the delay. Its state is ∫v
 * from t = 0. E leaves out the far phase, whose cold would hide heat that can still move the front.
 */
final class SafetyStage extends Stage {
  /** The share of the limit that is kept back for the integrator's error. */
  private static final double MARGIN = 5e-7;

  private final Bus bus;
  private final View seen;
  private final Geometry geometry;
  private final Slice sent;
  private final double limit;
  private final double rate;
  private double wanted;

  private SafetyStage(Bus bus, Safety safety) {
    this.bus = bus;
    seen = bus.seen;
    sent = bus.layout.safety;
    geometry = bus.parts.experiment().body().geometry();
    limit = geometry.volume((1 - MARGIN) * safety.maxInterface());
    // A ceiling that is held must not let more than the gap through before the next reading.
    double period = bus.parts.conditions().samplePeriod();
    rate = bus.readings.continuous ? safety.rate() : Math.min(safety.rate(), 1 / period);
    bus.bounded = true;
    bus.replays = true;
    bus.floor = 0;
    bus.locateCorners("safety-floor", () -> wanted);
    bus.locateCorners("safety-ceiling", () -> wanted - bus.ceiling);
  }

  static Optional<Stage> of(Bus bus) {
    return bus.parts.conditions().safety().map(safety -> new SafetyStage(bus, safety));
  }

  /** Returns this stage's state, for the layout. */
  static Stateful states(RunParts parts) {
    return new Stateful() {
      @Override
      public int stateSize() {
        return parts.conditions().safety().isPresent() ? 1 : 0;
      }

      @Override
      public double stateScale(int index) {
        return parts.experiment().length();
      }
    };
  }

  @Override
  void evaluate() {
    filter(bus.readings.continuous);
  }

  @Override
  void sample() {
    filter(bus.readings.continuous || bus.readings.tickedAt(bus.now.time));
  }

  private void filter(boolean read) {
    if (read) {
      double inFlight = Double.isNaN(bus.now.expected) ? 0 : sent.state[0] - bus.now.allSentBefore;
      double energy = geometry.volume(seen.interfacePosition()) + seen.nearHeat();
      bus.ceiling = rate * (limit - energy - inFlight);
    }
    bus.evaluating = false;
    wanted = bus.wanted();
    sent.rate[0] = bus.limited(wanted);
  }
}
