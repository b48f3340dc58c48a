package org.stefan.simulation.internal.loop;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Controller;
import org.stefan.api.Service;
import org.stefan.api.internal.PartContracts;

/** Calls the control law, always or at its samples, and gives way to a command from outside. */
final class ControllerStage extends Stage {
  private final Bus bus;
  private final Controller controller;
  private final View seen;
  private final Slice slice;
  private final Clock clock;
  private double asked;

  private ControllerStage(Bus bus) {
    this.bus = bus;
    controller = bus.parts.controller();
    seen = bus.seen;
    slice = bus.layout.of(Service.CONTROLLER);
    clock = new Clock(PartContracts.periodOf(controller));
    if (!clock.continuous) {
      bus.countUpdatesOf(this);
    }
  }

  static Optional<Stage> of(Bus bus) {
    return Optional.of(new ControllerStage(bus));
  }

  @Override
  void evaluate() {
    command(clock.continuous);
  }

  @Override
  void sample() {
    boolean ticked = clock.tick(bus.now.time);
    if (ticked) {
      bus.updated(this);
    }
    command(clock.continuous || ticked);
  }

  private void command(boolean due) {
    if (due) {
      asked = controller.command(seen, bus.estimate, slice.state, slice.rate);
    }
    bus.command = Double.isNaN(bus.imposed) ? asked : bus.imposed;
  }

  @Override
  @Nullable Service<?> culprit() {
    if (!Double.isFinite(bus.probeFlux() + bus.truth.excessHeat())) {
      return Service.PROBE; // The law reads the probe's share of the heat.
    }
    return Double.isFinite(asked) && slice.finite() ? null : Service.CONTROLLER;
  }
}
