package org.stefan.validation.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stefan.simulation.Column;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Run;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;
import org.stefan.validation.analysis.PeriodicLoop.Status;

class PeriodicLoopTest {
  private static final Stefan STEFAN = Stefan.create();

  private static Scenario paper(String changes) {
    Scenario scenario = Scenario.paper();
    for (String change : changes.split(" ", -1)) {
      scenario = scenario.set(change);
    }
    return scenario;
  }

  private static Orbit orbit(Scenario scenario) {
    return new Orbit(
        Objects.requireNonNull(new OrbitSearch(new TrueLoop(STEFAN, scenario)).find()));
  }

  /**
   * From an independent program: Newton and Arnoldi on its own map over one period, with the past
   * on a uniform grid. Its two resolutions agree to 1e-5.
   */
  @ParameterizedTest
  @CsvSource({
    "plant.delay=0.5, 0.79999972, 0.938824, 0, 0.535187, 0",
    "probe.amplitude=0.02, 0.79999999, 0.938933, 0, 0.533757, 0",
    "controller.gain=-1, 0.79999410, 0.53720, 0.05951, 0.53720, -0.05951",
    "plant.delay=0, 0.80000781, 0.938923, 0, 0.53186, 0.00179",
    "controller.type=filtered plant.delay=2 controller.gain=-0.5, 0.80002507, 0.84750, 0.35691, 0.84750, -0.35691",
    "controller.type=filtered plant.delay=2 controller.gain=-1, 0.80005157, 0.93293, 0.51160, 0.93293, -0.51160"
  })
  void theMultipliersAreThoseOfAnIndependentProgram(
      String changes,
      double mean,
      double real,
      double imaginary,
      double nextReal,
      double nextImaginary) {
    Orbit orbit = orbit(paper(changes));
    assertEquals(mean, orbit.meanInterface(), 2e-8);
    assertEquals(real, orbit.multipliers().get(0).real(), 1e-5);
    assertEquals(imaginary, orbit.multipliers().get(0).imaginary(), 1e-5);
    assertEquals(nextReal, orbit.multipliers().get(1).real(), 1e-5);
    assertEquals(nextImaginary, orbit.multipliers().get(1).imaginary(), 1e-5);
    assertEquals(Math.hypot(real, imaginary) < 1, orbit.stable());
  }

  /**
   * These have running totals with a past, a state that never moves, and two volumes that mirror
   * each other. None of those may show as a multiplier of 1.
   */
  @ParameterizedTest
  @CsvSource({
    "estimator.type=moving-average, 100",
    "probe.depth_rate=0, 100",
    "plant.front_flux=-0.001 map.optimizer=0.5, 100",
    "plant.geometry=cylinder plant.radius=2 wall.lag=0.02, 100",
    "plant.front_flux=-0.05 observer.type=loss observer.rate=0.5 safety.max_interface=0.95 safety.rate=5"
        + " probe.amplitude=0.02 probe.frequency=2 controller.hessian=-1 run.duration=150, 30"
  })
  void aPlainRunClosesInAtTheRateOfTheLargestMultiplier(String change, int periods) {
    Scenario scenario =
        paper(change + " plant.initial_temperature=100 plant.initial_interface=0.6");
    Orbit orbit = orbit(scenario);
    Run run = STEFAN.prepare(scenario.with("integrator.tolerance", 1e-10)).start();
    double[] gaps = new double[2];
    for (int i = 0; i < 2; i++) {
      run.advanceTo((periods + 10 * i) * orbit.period());
      gaps[i] = run.sample().get(Column.INTERFACE) - orbit.interfacePosition()[0];
    }
    assertEquals(Math.pow(gaps[1] / gaps[0], 0.1), orbit.multipliers().get(0).real(), 1e-4);
  }

  @Test
  void aStartOutsideTheReachIsToldFromAnUnstableOrbit() {
    Scenario strong = paper("controller.gain=-1");
    PeriodicLoop loop = PeriodicLoop.of(STEFAN, strong);
    assertEquals(Status.OUT_OF_REACH, loop.status());
    double nearest = loop.reach().orElseThrow().coldStarts().get(0).low();
    Scenario cold = strong.with("plant.initial_temperature", 100);
    assertEquals(
        0.8,
        STEFAN
            .prepare(cold.with("plant.initial_interface", nearest))
            .run()
            .get(Metric.MEAN_INTERFACE),
        1e-4);
    assertNotEquals(
        Outcome.COMPLETED,
        STEFAN.prepare(cold.with("plant.initial_interface", nearest - 0.01)).run().outcome());

    PeriodicLoop wrongWay = PeriodicLoop.of(STEFAN, paper("controller.gain=0.1"));
    assertEquals(Status.UNSTABLE, wrongWay.status());
    assertFalse(wrongWay.reach().isPresent());
  }

  @ParameterizedTest
  @CsvSource({
    "conditions.sample_period=0.05, conditions.sample_period",
    "controller.type=phase-safe, 'phase-safe'' is sampled'",
    "map.type=formula map.expression=-(s-0.7-t/1000)^2, the map drifts",
    "probe.type=decaying probe.decay_rate=0.05, probe.decay_rate",
    "trigger.relative=0.1 trigger.absolute=0.001, trigger.",
    "plant.front_flux=-0.001*sin(t/7), plant.front_flux changes",
    "plant.delay=70, longer than 100 periods"
  })
  void whatCannotBeTreatedIsNamed(String change, String words) {
    PeriodicLoop loop = PeriodicLoop.of(STEFAN, paper(change));
    assertEquals(Status.NOT_TREATED, loop.status());
    assertTrue(loop.reason().contains(words), loop.reason());
  }
}
