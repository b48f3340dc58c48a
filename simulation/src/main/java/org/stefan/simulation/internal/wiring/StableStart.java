package org.stefan.simulation.internal.wiring;

import java.util.Optional;
import org.stefan.api.ExplicitIntegrator;
import org.stefan.simulation.internal.loop.Loop;
import org.stefan.simulation.internal.stability.StabilityGuard;

/** Refuses an explicit step that is unstable at t = 0. */
final class StableStart {
  private StableStart() {}

  static void check(Wiring wiring, Settings settings) {
    if (wiring.integrator() instanceof ExplicitIntegrator explicit) {
      objection(wiring, explicit).ifPresent(text -> settings.refuse("integrator.step", text));
    }
  }

  private static Optional<String> objection(Wiring wiring, ExplicitIntegrator integrator) {
    try {
      Loop loop = new Loop(wiring);
      double[] state = loop.initialState();
      loop.enter(0, state);
      return StabilityGuard.objection(integrator, loop, state);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      // The run meets the same exception, and names the part that threw it.
      return Optional.empty();
    }
  }
}
