package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stefan.simulation.Cases.STEFAN;
import static org.stefan.simulation.Cases.paper;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Radau repeats a period's steps, and cuts its iteration short where it has guessed well. */
class RepeatedStepsTest {
  /** From t = 5 s, when steps repeat, against a tolerance that is 10,000 times tighter. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        // The moments of least squares have no scale, and an error in them shows only later.
        "controller.type=newton estimator.type=least-squares plant.initial_interface=0.33"
            + " plant.initial_temperature=102.1 map.optimizer=0.43 plant.delay=0.24"
            + " probe.frequency=6.1",
        // The map moves without warning, after the loop has begun to repeat itself.
        "map.type=formula map.expression=4-(s-0.75+0.1*tanh(8*(t-24)))^2/2",
        "map.type=formula map.expression=4-(s-0.75+0.1*tanh(8*(t-24)))^2/2 plant.delay=0"
      })
  void shortCutsCostNoAccuracy(String changes) {
    Scenario scenario = paper("run.duration=30 run.output_every=0.1 " + changes);
    assertArrayEquals(
        lateFront(scenario.with("integrator.tolerance", 1e-11)), lateFront(scenario), 1e-8);
  }

  private static double[] lateFront(Scenario scenario) {
    return Arrays.copyOfRange(STEFAN.run(scenario).column(Column.INTERFACE), 50, 300);
  }

  /** The control of the error alone, in 0.1.0, takes 1,976 steps. */
  @Test
  void stepsThatWereHalvedGrowAgain() {
    double steps = STEFAN.run(paper("probe.type=vanishing")).summary().get(Metric.STEPS);
    assertTrue(steps < 2200, steps + " steps");
  }
}
