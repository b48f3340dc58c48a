package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stefan.api.Service;

class TriggerTest {
  private static final String SETPOINT =
      "controller.type=setpoint controller.target=0.8 controller.rate=1 ";
  private static final String TRIGGER = " trigger.relative=0.2 trigger.absolute=0.001 ";

  /**
   * The law's value falls at the rate U_j, so U_(j+1) = (1 - σ) U_j - ε after σ + ε/U_j seconds.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void updatesOfTheSetpointLawComeAtTheExactTimes(double delay) {
    Run run =
        Cases.STEFAN.prepare(Rigs.plant(SETPOINT + TRIGGER).with("plant.delay", delay)).start();
    double held = 0.4;
    double time = 0;
    for (int updates = 1; held > 0.001; updates++) {
      time += 0.2 + 0.001 / held;
      run.advanceTo(time - 1e-6);
      assertEquals(held, run.sample().get(Column.COMMAND), 1e-9);
      assertEquals(updates, run.summary().get(Metric.UPDATES));
      held = 0.8 * held - 0.001;
      run.advanceTo(time + 1e-6);
      assertEquals(held, run.sample().get(Column.COMMAND), 1e-9);
    }
  }

  @Test
  void aFewUpdatesStayNearTheContinuousLaw() {
    Scenario continuous = Rigs.plant(SETPOINT + "plant.front_flux=-0.02 run.duration=60");
    Result smooth = Rigs.run(continuous);
    Result triggered = Rigs.run(Cases.set(continuous, TRIGGER));
    assertTrue(smooth.summary().find(Metric.UPDATES).isEmpty());
    assertEquals(28, triggered.summary().get(Metric.UPDATES));
    assertArrayEquals(smooth.column(Column.INTERFACE), triggered.column(Column.INTERFACE), 0.015);
    assertEquals(
        300,
        Rigs.run(continuous.with("conditions.sample_period", 0.2)).summary().get(Metric.UPDATES));
  }

  /** With σ alone, the thresholds shrink without end as U crosses zero. */
  @Test
  void aPlugInsCommandCanCrossZeroUnderARelativeThreshold() {
    Result result =
        Plugins.with(Service.CONTROLLER, (now, estimate, state, rate) -> 0.1 * Math.cos(now.time()))
            .run(Rigs.plant("controller.type=mine trigger.relative=0.3 run.duration=7"));
    assertEquals(Outcome.COMPLETED, result.summary().outcome(), result.summary().reason());
    double[] time = result.column(Column.TIME);
    double[] held = result.column(Column.COMMAND);
    for (int row = 0; row < time.length; row++) {
      assertEquals(0.1 * Math.cos(time[row]), held[row], 0.3 * Math.abs(held[row]) + 1e-9);
    }
  }

  @Test
  void aThresholdOfZeroIsRefused() {
    assertThrows(
        InvalidScenarioException.class,
        () -> Cases.STEFAN.prepare(Rigs.plant(SETPOINT + "trigger.relative=0")));
  }
}
