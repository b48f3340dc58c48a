package org.stefan.validation.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.stefan.api.Parameter;
import org.stefan.api.Service;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Summary;
import org.stefan.simulation.Watcher;

/** What every part must do, whatever its service. A release may add tests. */
public abstract class PartConformance<T> {
  /** Two runs of the same equations may differ by round-off, and no more. */
  static final double ROUND_OFF = 1e-10;

  private final Service<T> service;
  private @Nullable Trial<T> trial;

  PartConformance(Service<T> service) {
    this.service = service;
  }

  /** Returns the part to test, with a value for each key that it requires. */
  protected abstract Candidate candidate();

  /** Returns the scenario in which parts of this service are tried. */
  abstract Scenario setting();

  /** Returns the paper's case, made short and started from rest in the middle of the bar. */
  static Scenario calm() {
    return Scenario.paper()
        .with("plant.initial_interface", 0.4)
        .with("plant.initial_temperature", 100)
        .with("run.duration", 2)
        // A part that stalls the integrator fails in seconds, not minutes.
        .with("run.max_steps", 500_000);
  }

  /** Returns the calm case with no delay and no command. */
  static Scenario openLoop() {
    return calm()
        .with("plant.delay", 0)
        .without("controller")
        .with("controller.type", "open-loop")
        .with("controller.flux", 0);
  }

  final Scenario scenario() {
    return candidate().applyTo(setting());
  }

  final Trial<T> trial() {
    if (trial == null) {
      trial = new Trial<>(service, candidate());
    }
    return trial;
  }

  static void assertSameEnd(Summary expected, Summary actual, String fault) {
    for (Metric metric : List.of(Metric.FINAL_INTERFACE, Metric.MEAN_INTERFACE)) {
      assertEquals(expected.get(metric), Trial.completed(actual).get(metric), ROUND_OFF, fault);
    }
  }

  @Test
  void explainsItselfAndItsKeys() {
    assertFalse(trial().part.help().isBlank(), "the part needs a line of help");
    for (Parameter<?> key : trial().part.parameters()) {
      assertFalse(key.help().isBlank(), key.name() + " needs a line of help");
      assertTrue(key.name().matches("[a-z][a-z0-9_]*"), key.name() + " should be in snake_case");
    }
  }

  @Test
  void runsAgainWithItsDefaultsFilledIn() {
    Simulation simulation = trial().prepare(scenario());
    assertSameEnd(
        Trial.completed(simulation.run()),
        trial().prepare(simulation.scenario()).run(),
        "the scenario with its defaults written out gives another result");
  }

  @Test
  void sharesNothingBetweenRuns() {
    Simulation simulation = trial().prepare(scenario());
    double half = simulation.duration() / 2;
    Summary alone = Trial.completed(simulation.run(List.of(new Watcher(half, sample -> {}))));
    // A run in the middle of another does what a second thread would, but does it every time.
    assertSameEnd(
        alone,
        simulation.run(List.of(new Watcher(half, sample -> simulation.run()))),
        "one run changes another: keep no data in static fields, and use fixed seeds");
  }

  @Test
  void doesNotDependOnHowOftenItIsCalled() {
    Simulation simulation = trial().prepare(scenario());
    assertSameEnd(
        Trial.completed(simulation.run()),
        simulation.run(sample -> {}),
        "writing rows changes the result: only a sampled part may remember earlier calls");
  }
}
