package org.stefan.simulation.internal.loop;

import java.util.Optional;
import org.stefan.api.Event;
import org.stefan.api.Service;
import org.stefan.simulation.internal.model.Trigger;

/** Holds U_j until the law's value meets |U - U_j| = σ |U_j| + ε. */
final class TriggerStage extends Stage {
  /** The least threshold, over α/L. Without one, a U that crosses zero would never get there. */
  private static final double LEAST = 1e-10;

  private final Bus bus;
  private final Trigger trigger;
  private final double least;
  private double wanted;
  private double held;

  private TriggerStage(Bus bus, Trigger trigger) {
    this.bus = bus;
    this.trigger = trigger;
    least = LEAST * bus.typicalSpeed();
    bus.countUpdatesOf(this);
    Event update =
        Event.when("update", (now, state) -> excess())
            .changing((now, state) -> update())
            .unlisted();
    bus.events.add(new Bus.StageEvent(Service.CONTROLLER, update));
  }

  static Optional<Stage> of(Bus bus) {
    return bus.parts.conditions().trigger().map(trigger -> new TriggerStage(bus, trigger));
  }

  private double excess() {
    return Math.abs(wanted - held)
        - Math.max(least, trigger.relative() * Math.abs(held) + trigger.absolute());
  }

  private void update() {
    held = wanted;
    bus.updated(this);
  }

  @Override
  void evaluate() {
    wanted = bus.command;
    bus.command = held;
  }

  @Override
  void sample() {
    if (bus.now.time == 0) {
      wanted = bus.command;
      update();
    }
    evaluate();
  }
}
