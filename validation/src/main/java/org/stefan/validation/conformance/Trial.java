package org.stefan.validation.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.Consumer;
import org.stefan.api.Measurement;
import org.stefan.api.Part;
import org.stefan.api.Service;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Result;
import org.stefan.simulation.Run;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.Summary;

/** Puts one part into the real loop, beside the built-in ones. */
final class Trial<T> {
  private static final double WATCH_EVERY = 0.05;

  final Part<T> part;
  private final Service<T> service;
  private final Stefan stefan;

  Trial(Service<T> service, Candidate candidate) {
    this.service = service;
    stefan = candidate.parts();
    part = candidate.part(stefan, service);
  }

  private Scenario select(Scenario scenario) {
    return scenario.with(service.section() + ".type", part.name());
  }

  Simulation prepare(Scenario scenario) {
    return stefan.prepare(select(scenario));
  }

  /** Returns the part as this scenario makes it, at the start of a run. */
  T instance(Scenario scenario) {
    return prepare(scenario).start().part(service).orElseThrow();
  }

  /** Runs a scenario, which must reach its end. */
  Result run(Scenario scenario) {
    Result result = stefan.run(select(scenario));
    completed(result.summary());
    return result;
  }

  /** Runs with no command, and shows what a controller would measure. */
  void watch(Scenario scenario, Consumer<Measurement> watcher) {
    Run run = prepare(scenario).start();
    run.command(0);
    for (int tick = 0; run.advanceTo(tick * WATCH_EVERY); tick++) {
      watcher.accept(run.measurement());
    }
    completed(run.summary());
  }

  static Summary completed(Summary summary) {
    assertEquals(Outcome.COMPLETED, summary.outcome(), summary.reason());
    return summary;
  }
}
