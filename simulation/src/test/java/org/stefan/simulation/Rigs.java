package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

/** The paper's case under the laws for a real rig. */
final class Rigs {
  static final String COLD = " plant.initial_interface=0.4 plant.initial_temperature=100 ";

  /** Seeking with a flux that is never negative, less the observer. */
  static final String HEATER_ONLY =
      COLD
          + "plant.front_flux=-0.05 probe.amplitude=0.02 probe.frequency=2 controller.hessian=-1"
          + " safety.max_interface=0.95 safety.rate=5 run.duration=150 run.output_every=0.5 ";

  private Rigs() {}

  /** The paper's plant and delay from a cold start, with no part chosen. */
  static Scenario plant(String assignments) {
    return Cases.bare("plant.length=1 plant.delay=0.5 run.output_every=0.1" + COLD + assignments);
  }

  static Scenario thermocouple(String assignments) {
    return Cases.paper(
        HEATER_ONLY + "observer.type=kalman observer.initial_interface=0.5 " + assignments);
  }

  /** Runs a scenario, which must reach its end. */
  static Result run(Scenario scenario) {
    Result result = Cases.STEFAN.run(scenario);
    assertEquals(Outcome.COMPLETED, result.summary().outcome(), result.summary().reason());
    return result;
  }

  static String warnings(Scenario scenario) {
    return Cases.STEFAN.prepare(scenario).warnings().toString();
  }
}
