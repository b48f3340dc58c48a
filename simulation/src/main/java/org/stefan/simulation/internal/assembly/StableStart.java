package org.stefan.simulation.internal.assembly;

import java.util.Optional;
import org.stefan.api.ExplicitIntegrator;
import org.stefan.simulation.internal.loop.Loop;
import org.stefan.simulation.internal.model.RunParts;
import org.stefan.simulation.internal.settings.Settings;
import org.stefan.simulation.internal.stability.StabilityGuard;

/** Refuses an explicit step that is unstable at t = 0. */
final class StableStart {
  private StableStart() {}

  static void check(RunParts parts, Settings settings) {
    if (parts.integrator() instanceof ExplicitIntegrator explicit) {
      objection(parts, explicit).ifPresent(text -> settings.refuse("integrator.step", text));
    }
  }

  private static Optional<String> objection(RunParts parts, ExplicitIntegrator integrator) {
    try {
      Loop loop = new Loop(parts);
      double[] state = loop.initialState();
      loop.enter(0, state);
      return StabilityGuard.objection(integrator, loop, state);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      // The run meets the same exception, and names the part that threw it.
      return Optional.empty();
    }
  }
}
