package org.stefan.validation.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.stefan.api.Medium;
import org.stefan.api.Numbers;
import org.stefan.api.Service;
import org.stefan.api.StaticMap;
import org.stefan.api.internal.PartContracts;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.validation.internal.Keys;

/** A seeking scenario with the probe taken out and the estimates replaced by their averages. */
final class AverageSystem {
  /** The eigenvalues of a larger solver would take minutes. */
  private static final int MOST_STATES = 500;

  private static final int MOST_STEPS = 200_000;

  final Stefan stefan;
  final Scenario scenario;
  final Medium medium;
  final StaticMap map;
  final double length;
  final double delay;
  final double optimizer;
  final List<String> notes = new ArrayList<>();
  private final RestingLoop opened;

  AverageSystem(Stefan stefan, Simulation original) {
    this.stefan = stefan;
    Scenario given = original.scenario();
    medium = original.medium();
    length = original.length();
    delay = original.delay();
    scenario = averaged(given);
    map = stefan.prepare(scenario).start().part(Service.MAP).orElseThrow();
    if (map.drifts()) {
      throw Refusal.of(
          given, "map.type", "the map drifts with time, so the loop has no state of rest");
    }
    optimizer = stationaryPoint(original.optimizer(0).getAsDouble());
    opened = new RestingLoop(stefan, restingAtOptimizer(scenario));
  }

  static void requireSeeking(Simulation original) {
    Scenario given = original.scenario();
    if (given.get("plant.wall_temperature").isPresent()) {
      throw Refusal.of(given, "plant.wall_temperature", "a held wall has no feedback loop");
    }
    if (original.optimizer(0).isEmpty()) {
      throw Refusal.of(
          given,
          "map.type",
          "the theory is about seeking the extremum of a map, and there is no map");
    }
  }

  /** Returns a scenario with no disturbances, on the default integrator, with bounded work. */
  static Scenario idealised(Scenario scenario) {
    return scenario
        .without("conditions")
        .without("integrator")
        .without("sweep")
        .without("run.output_every")
        .with("run.max_steps", MOST_STEPS);
  }

  /** Returns a scenario whose layer starts at the melting point. */
  Scenario cold(Scenario other) {
    return cold(other, medium);
  }

  static Scenario cold(Scenario other, Medium medium) {
    return other
        .with("plant.initial_profile", "linear")
        .with("plant.initial_temperature", medium.temperature(0));
  }

  Scenario restingAtOptimizer(Scenario other) {
    return cold(other).with("plant.initial_interface", optimizer);
  }

  private Scenario averaged(Scenario given) {
    Scenario average =
        idealised(given).without("probe").without("estimator").with("estimator.type", "exact");
    try {
      return idealised(stefan.prepare(average).scenario());
    } catch (InvalidScenarioException e) {
      throw Refusal.of(
          given,
          "controller.type",
          "it does not run with no probe and exact estimates, which is the average system: "
              + e.problems().get(0).message());
    }
  }

  /** A search on the map's values finds s* to eight digits; the root of its slope has them all. */
  private double stationaryPoint(double found) {
    double reach = 1e-3 * Math.min(found, length - found);
    if (!(reach > 0) || !(map.slope(found - reach, 0) * map.slope(found + reach, 0) < 0)) {
      throw Refusal.of(
          scenario,
          "map.type",
          "the map has no extremum inside the bar of "
              + Numbers.brief(length)
              + " m: the best position found is "
              + Numbers.brief(found)
              + " m");
    }
    double root =
        map.slope(found, 0) == 0
            ? found
            : new BrentSolver(1e-15, 1e-15 * length, 0)
                .solve(1000, s -> map.slope(s, 0), found - reach, found + reach);
    double curvature = map.curvature(root, 0);
    double across =
        (map.slope(root + 10 * reach, 0) - map.slope(root - 10 * reach, 0)) / (20 * reach);
    if (!(curvature / across > 0.5 && curvature / across < 2)) {
      throw Refusal.of(
          scenario,
          "map.type",
          "the theory needs a map that is quadratic near its extremum, but at "
              + Numbers.brief(root)
              + " m this one is flat or has a corner");
    }
    return root;
  }

  /** Returns s*²/α, the unit of time of a {@link LinearLoop}. */
  double conductionTime() {
    return optimizer * optimizer / medium.diffusivity();
  }

  /** Linearises the loop on the scenario's own solver if it can, and notes why if not. */
  Optional<LinearLoop> linearise() {
    if (Double.isFinite(PartContracts.periodOf(opened.controller()))) {
      notes.add(
          "There is no spectrum: the controller is sampled, and its memory is hidden in its fields.");
      return Optional.empty();
    }
    requireRest();
    boolean small = opened.plant().stateSize() <= MOST_STATES;
    Optional<LinearLoop> own = small ? linearise(opened) : Optional.empty();
    if (own.isPresent()) {
      return own;
    }
    Optional<LinearLoop> standard = lineariseOnDefaultSolver(UnaryOperator.identity());
    notes.add(
        standard.isEmpty()
            ? "There is no spectrum: the control law has no derivative at the optimizer."
            : "The spectrum is that of the default solver: the scenario's "
                + (small
                    ? "is not smooth enough at rest to be differenced."
                    : "has over " + MOST_STATES + " states."));
    return standard;
  }

  private Optional<LinearLoop> linearise(RestingLoop loop) {
    try {
      loop.settle();
      return LinearLoop.of(loop, optimizer, conductionTime(), delay);
    } catch (RuntimeException e) {
      throw failed(e);
    }
  }

  Optional<LinearLoop> lineariseOnDefaultSolver(UnaryOperator<Scenario> change) {
    Scenario standard = stefan.prepare(scenario.without("solver")).scenario();
    return linearise(new RestingLoop(stefan, change.apply(restingAtOptimizer(standard))));
  }

  private void requireRest() {
    double command;
    try {
      opened.settle();
      double[] rest = opened.restState();
      command = opened.respond(Arrays.copyOf(rest, rest.length + 2))[rest.length];
    } catch (RuntimeException e) {
      throw failed(e);
    }
    if (!(Math.abs(command) <= 1e-6 * optimizer / conductionTime())) {
      throw Refusal.of(
          scenario,
          "controller.type",
          "it does not seek the map's extremum: at rest there, it commands "
              + Numbers.brief(command)
              + " m/s and not 0");
    }
  }

  private InvalidScenarioException failed(RuntimeException thrown) {
    return Refusal.of(scenario, "", "a part failed near the optimizer: " + thrown);
  }

  /** Returns the theorem's constants, with KH measured on the linear loop where it can be. */
  Theory theory(Optional<LinearLoop> linear) {
    double hessian = map.curvature(optimizer, 0);
    OptionalDouble measured = linear.map(LinearLoop::steadyGain).orElse(OptionalDouble.empty());
    OptionalDouble stated = Keys.number(scenario, "controller.gain");
    double loopGain = 0;
    if (measured.isPresent()) {
      loopGain = measured.getAsDouble() / conductionTime();
    } else if (stated.isPresent()) {
      loopGain = stated.getAsDouble() * hessian;
      notes.add("KH is controller.gain times H: the law's steady gain cannot be measured.");
    }
    if (loopGain == 0) {
      throw Refusal.of(
          scenario,
          "controller.type",
          measured.isPresent()
              ? "its command does not answer the gradient, so the loop gain KH is 0"
              : "its loop gain KH cannot be measured, and it has no key controller.gain");
    }
    return new Theory(optimizer, hessian, loopGain, medium.diffusivity(), length);
  }
}
