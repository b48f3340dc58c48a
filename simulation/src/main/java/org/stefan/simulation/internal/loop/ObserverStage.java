package org.stefan.simulation.internal.loop;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Observation;
import org.stefan.api.Observer;
import org.stefan.api.SampledObserver;
import org.stefan.api.Service;
import org.stefan.api.internal.PartContracts;

/** Replaces the readings with an observer's estimates, and makes up the loss that it finds. */
final class ObserverStage extends Stage {
  private final Bus bus;
  private final Observer observer;
  private final DeclaredReadings readings;
  private final Slice slice;
  private final Clock clock;
  private final Estimates estimates;
  private final Observation result = new Observation();

  private ObserverStage(Bus bus, Observer observer) {
    this.bus = bus;
    this.observer = observer;
    readings = new DeclaredReadings(bus, observer);
    slice = bus.layout.of(Service.OBSERVER);
    slice.see(readings);
    clock = new Clock(PartContracts.periodOf(observer));
    estimates = new Estimates(bus);
    bus.seen = estimates;
    bus.replays = true;
    bus.observer = this;
  }

  static Optional<Stage> of(Bus bus) {
    return bus.parts.part(Service.OBSERVER).map(part -> new ObserverStage(bus, part));
  }

  /** Returns the link that takes the observer's rates, once the flux is known. */
  static Optional<Stage> rates(Bus bus) {
    return Optional.ofNullable(bus.observer).map(stage -> stage.new Rates());
  }

  @Override
  void evaluate() {
    if (bus.readings.continuous) {
      estimate();
    }
  }

  @Override
  void sample() {
    if (clock.tick(bus.now.time) && observer instanceof SampledObserver sampled) {
      sampled.correct(readings, slice.state);
      slice.store(bus.state);
    }
    if (bus.readings.continuous || bus.readings.tickedAt(bus.now.time)) {
      estimate();
    }
  }

  @Override
  void prime() {
    if (slice.started()) {
      estimate();
    }
  }

  private void estimate() {
    observer.estimate(readings, slice.state, result);
    estimates.latch();
    estimates.position = result.interfacePosition();
    // The heat that carries the loss stays, and will not move the front.
    estimates.heat = result.storedHeat() - result.restingHeat();
    estimates.nearHeat = result.nearHeat();
    bus.offset = result.loss();
  }

  @Override
  @Nullable Service<?> culprit() {
    double sum = estimates.position + estimates.heat + estimates.nearHeat + bus.offset;
    return Double.isFinite(sum) ? null : Service.OBSERVER;
  }

  private final class Estimates extends Relay {
    Estimates(Bus bus) {
      super(bus);
    }

    @Override
    public double temperature(double x) {
      return observer.temperature(readings, slice.state, x);
    }
  }

  private final class Rates extends Stage {
    @Override
    void evaluate() {
      bus.evaluating = false;
      observer.rates(readings, slice.state, slice.rate);
    }

    @Override
    @Nullable Service<?> culprit() {
      return slice.finite() ? null : Service.OBSERVER;
    }
  }
}
