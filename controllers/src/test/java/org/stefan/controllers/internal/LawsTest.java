package org.stefan.controllers.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stefan.api.Controller;
import org.stefan.api.Curve;
import org.stefan.api.Estimate;
import org.stefan.api.SampledController;
import org.stefan.api.Service;

/** Each law against its equation, worked by hand. */
class LawsTest {
  private final Reading now = new Reading();
  private final Estimate estimate = new Estimate();

  @BeforeEach
  void measure() {
    now.position = 0.3;
    now.stored = 0.07;
    now.excess = 0.05;
    now.inFlight = 0.02;
    estimate.set(0.6, -2);
  }

  private static Controller law(String type, Map<String, ?> keys) {
    return Bench.make(Service.CONTROLLER, type, keys);
  }

  private double command(Controller law) {
    return law.command(now, estimate, new double[0], new double[0]);
  }

  @Test
  void theStaticLaws() {
    assertEquals(0.05, command(law("plain", Map.of("gain", -0.1))), 1e-15);
    assertEquals(0.06, command(law("classical", Map.of("gain", -0.1))), 1e-15);
    Curve target = time -> 0.8;
    assertEquals(0.82, command(law("setpoint", Map.of("target", target, "rate", 2.0))), 1e-15);
    Curve flux = time -> 3;
    assertEquals(0.5, command(law("open-loop", Map.of("flux", flux))), 1e-15);
  }

  @Test
  void thePredictorFiltersAtTheProbesFrequencyAndCountsHeatInFlight() {
    Controller predictor = law("predictor", Map.of("gain", -0.1));
    double[] rate = {0};
    assertEquals(0.01, predictor.command(now, estimate, new double[] {0.01}, rate));
    assertEquals(10 * (0.046 - 0.01), rate[0], 1e-14);
    assertEquals(Bench.DELAY, predictor.horizon(Bench.DELAY));
    assertEquals(0, law("filtered", Map.of("gain", -0.1)).horizon(Bench.DELAY));
    assertEquals(Controller.Goal.MAXIMUM, predictor.goal());
    assertEquals(Controller.Goal.MINIMUM, law("predictor", Map.of("gain", 1.0)).goal());
  }

  /** The step is G / sqrt(Ĥ² + (G / max_step)²), uphill even where the map is convex. */
  @ParameterizedTest
  @CsvSource({"0.6, -3, 0.12", "6e5, -3e6, 0.12", "0.6, 3, 0.12", "-0.6, 0, -0.15", "0, 0, 0"})
  void newtonsSettledCommandAimsOneBoundedStepAway(double gradient, double hessian, double step) {
    Controller newton = law("newton", Map.of("rate", 2.0));
    estimate.set(gradient, hessian);
    double[] state = new double[newton.stateSize()];
    double[] rate = state.clone();
    double command = 0;
    for (int i = 0; i < 500; i++) {
      command = newton.command(now, estimate, state, rate);
      for (int j = 0; j < state.length; j++) {
        state[j] += 0.1 * rate[j];
      }
    }
    assertEquals(2 * (step - 0.07), command, 1e-12);
  }

  /** The front here follows the heat at once. */
  @ParameterizedTest
  @CsvSource({"maximum, 1", "minimum, -50"})
  void phaseSafeNeverCoolsAndStopsAtThePeak(String goal, double height) {
    SampledController law = (SampledController) law("phase-safe", Map.of("goal", goal));
    now.stored = 0;
    now.inFlight = 0;
    for (int i = 0; i < 4000; i++) {
      now.time = i * law.period();
      now.output = height * Math.exp(-Math.pow((now.position - 0.7) / 0.2, 2));
      double command = law.sample(now, estimate);
      assertTrue(command >= 0);
      now.position += command * law.period();
    }
    assertEquals(0.7, now.position, 1e-3);
  }
}
