package org.stefan.simulation.internal.loop;

import java.util.Optional;

/** Keeps the command from one reading of the sensors to the next. */
final class HoldStage extends Stage {
  private final Bus bus;
  private double held;

  private HoldStage(Bus bus) {
    this.bus = bus;
    bus.countUpdatesOf(this);
  }

  static Optional<Stage> of(Bus bus) {
    return bus.readings.continuous ? Optional.empty() : Optional.of(new HoldStage(bus));
  }

  @Override
  void evaluate() {
    bus.command = held;
  }

  @Override
  void sample() {
    if (bus.readings.tickedAt(bus.now.time)) {
      held = bus.command;
      bus.updated(this);
    }
    evaluate();
  }
}
