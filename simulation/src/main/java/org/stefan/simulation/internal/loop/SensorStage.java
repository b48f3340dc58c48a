package org.stefan.simulation.internal.loop;

import java.util.Optional;

/** Replaces the truth with readings, under any conditions but the ideal ones. */
final class SensorStage extends Stage {
  private final Bus bus;
  private final Sensors sensors;

  private SensorStage(Bus bus) {
    this.bus = bus;
    sensors = new Sensors(bus);
    bus.seen = sensors;
  }

  static Optional<Stage> of(Bus bus) {
    return bus.parts.conditions().ideal() ? Optional.empty() : Optional.of(new SensorStage(bus));
  }

  @Override
  void evaluate() {
    if (bus.readings.continuous) {
      sensors.read();
    }
  }

  @Override
  void sample() {
    if (bus.readings.tick(bus.now.time) || bus.readings.continuous) {
      prime();
    }
  }

  @Override
  void prime() {
    sensors.draw(bus.now.time);
    sensors.read();
  }
}
