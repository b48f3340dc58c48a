package org.stefan.controllers.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stefan.api.Estimate;
import org.stefan.api.Estimator;
import org.stefan.api.Service;

class EstimatorsTest {
  private static final int STEPS = 8000;
  private static final int PERIODS = 30;

  /** On y = 4 - (s - 0.8)² with s = 0.5 + a sin ωt, the slope is 0.6 and the curvature -2. */
  @ParameterizedTest
  @CsvSource({
    "demodulation, 1, 1",
    "moving-average, 1, 1",
    "least-squares, 1, 1",
    // A high-pass of rate 1 keeps ω²/(ω² + 1) of a signal in phase, at ω = 10 and 20.
    "washout, 0.990099, 0.997506"
  })
  void theMeanEstimatesAreTheMapsDerivatives(String type, double ofSlope, double ofCurvature) {
    Estimator estimator = Bench.make(Service.ESTIMATOR, type, Map.of("rate", 1.0));
    double step = 2 * Math.PI / Bench.FREQUENCY / STEPS;
    double[] state = new double[estimator.stateSize()];
    double[] rate = state.clone();
    double[][] past = new double[STEPS][state.length];
    Reading now = new Reading();
    Estimate estimate = new Estimate();
    double gradient = 0;
    double hessian = 0;
    for (int i = 0; i < PERIODS * STEPS; i++) {
      now.time = i * step;
      now.position = 0.5 + Bench.AMPLITUDE * now.sine();
      now.output = 4 - Math.pow(now.position - 0.8, 2);
      now.earlier = past[i % STEPS];
      if (i == 0) {
        estimator.initialize(now, state);
      }
      estimator.estimate(now, state, rate, estimate);
      past[i % STEPS] = state.clone();
      for (int j = 0; j < state.length; j++) {
        state[j] += step * rate[j];
      }
      if (i >= (PERIODS - 1) * STEPS) {
        gradient += estimate.gradient() / STEPS;
        hessian += estimate.hessian() / STEPS;
      }
    }
    // Euler's method errs by about the rate times the step, which the fit of x² magnifies.
    assertEquals(0.6 * ofSlope, gradient, 1e-3);
    assertEquals(-2 * ofCurvature, hessian, 3e-3);
  }

  @Test
  void theExactEstimatorReadsTheMapAtTheCentreOfTheSwing() {
    Reading now = new Reading();
    now.time = 0.1;
    now.position = 0.4 + 0.1 * Math.sin(1);
    Estimate estimate = new Estimate();
    Bench.make(Service.ESTIMATOR, "exact", Map.of())
        .estimate(now, new double[0], new double[0], estimate);
    assertEquals(3 * Math.cos(1.2), estimate.gradient(), 1e-8);
    assertEquals(-9 * Math.sin(1.2), estimate.hessian(), 1e-7);
  }
}
