package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The estimators, probes and controllers that go beyond the paper's. */
class SeekingLawsTest {
  private static final String FIT = "estimator.type=least-squares ";

  /** No command, and an interface that swings about a place short of the optimizer. */
  private static final String PARKED =
      "controller.gain=0 plant.initial_interface=0.5 plant.initial_temperature=100 plant.delay=0 run.duration=25 run.output_every=0.1 ";

  private static Summary completed(Scenario scenario) {
    Summary summary = Cases.STEFAN.prepare(scenario).run();
    assertEquals(Outcome.COMPLETED, summary.outcome(), summary.reason());
    return summary;
  }

  private static Outcome outcome(String assignments) {
    return Cases.STEFAN.prepare(Cases.paper(assignments)).run().outcome();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "controller.gain=-1",
        "probe.amplitude=0.02",
        "map.hessian=-4",
        "plant.delay=4 controller.gain=-0.5"
      })
  void leastSquaresConvergesWhereWashoutFails(String hard) {
    assertEquals(0.8, completed(Cases.paper(FIT + hard)).get(Metric.MEAN_INTERFACE), 0.002);
    assertNotEquals(Outcome.COMPLETED, outcome(hard));
  }

  @Test
  void aLongDelayNeedsThePredictor() {
    assertEquals(
        Outcome.MELTED_THROUGH,
        outcome(FIT + "plant.delay=4 controller.gain=-0.5 controller.type=filtered"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"least-squares", "moving-average"})
  void anEstimatorFindsTheDerivativesWithoutRipple(String type) {
    Result result =
        Cases.STEFAN.run(
            Cases.paper(PARKED + "map.hessian=-3 map.optimum=1000 estimator.type=" + type));
    double centre = result.summary().get(Metric.MEAN_INTERFACE);
    double[] gradient = result.column(Column.GRADIENT);
    double[] hessian = result.column(Column.HESSIAN);
    for (int row = gradient.length - 20; row < gradient.length; row++) {
      assertEquals(-3 * (centre - 0.8), gradient[row], 1e-3);
      assertEquals(-3, hessian[row], 5e-3);
    }
  }

  /** Points on a parabola fix it under any weights, so the fit is exact even while s races. */
  @Test
  void leastSquaresIsExactInATransient() {
    double[] hessian =
        Cases.STEFAN
            .run(Cases.paper(FIT + "run.duration=3 run.output_every=0.1"))
            .column(Column.HESSIAN);
    assertEquals(0, hessian[0]);
    for (int row = 1; row < hessian.length; row++) {
      assertEquals(-1, hessian[row], 1e-3);
    }
  }

  @Test
  void leastSquaresClaimsNothingBeforeTheInterfaceMoves() {
    Result result =
        Cases.STEFAN.run(
            Cases.paper(
                FIT
                    + "plant.initial_temperature=100 plant.delay=2 run.duration=2 conditions.output_noise=0.1"));
    Cases.assertFollows(result, Column.GRADIENT, t -> 0, 1e-6);
    Cases.assertFollows(result, Column.HESSIAN, t -> 0, 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"washout", "least-squares"})
  void newtonSettlesAlikeAtAnyCurvature(String estimator) {
    String newton = "controller.type=newton run.duration=20 estimator.type=" + estimator;
    double flat = completed(Cases.paper(newton + " map.hessian=-0.1")).get(Metric.SETTLING_TIME);
    for (String map : new String[] {" map.hessian=-10", " map.hessian=3 controller.goal=minimum"}) {
      assertEquals(flat, completed(Cases.paper(newton + map)).get(Metric.SETTLING_TIME), 0.01);
    }
  }

  /** Once the filter is full, exact estimates make it the setpoint law. */
  @Test
  void newtonConvergesAtItsRate() {
    double[] command =
        Cases.STEFAN
            .run(
                Cases.paper(
                    "controller.type=newton probe.type=none estimator.type=exact controller.rate=0.2 controller.smoothing=5 controller.max_step=100 run.duration=15 run.output_every=5"))
            .column(Column.COMMAND);
    assertEquals(Math.exp(-1), command[3] / command[2], 1e-4);
  }

  /** The energy follows ∫U + a sin ωt, and U = -K H (s - s*) takes no account of the heat. */
  @Test
  void theClassicalLawIntegratesTheGradient() {
    Result result =
        Cases.STEFAN.run(
            Cases.paper(
                "controller.type=classical probe.type=sine estimator.type=exact run.duration=2"));
    Cases.assertFollows(result, Column.PROBE, t -> Math.cos(10 * t), 1e-12);
    double[] position = result.column(Column.INTERFACE);
    Cases.assertFollows(
        result,
        Column.COMMAND,
        t -> 0.1 * (0.8 - position[(int) Math.round(100 * t)] + 0.1 * Math.sin(10 * t)),
        1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"washout", "least-squares"})
  void theVanishingProbeEndsAtRestOnTheOptimizer(String estimator) {
    Summary summary = completed(Cases.paper("probe.type=vanishing estimator.type=" + estimator));
    double farthest =
        Math.abs(summary.get(Metric.MEAN_INTERFACE) - 0.8)
            + summary.get(Metric.INTERFACE_AMPLITUDE);
    assertTrue(farthest < 1e-3, summary.toString());
  }

  /** At the optimizer it tapers to its least amplitude, where it must be Hill's probe again. */
  @Test
  void aTaperedProbeStillMovesTheInterfaceBySine() {
    Cases.assertFollows(
        Cases.STEFAN.run(
            Cases.paper(
                "probe.type=vanishing probe.min_amplitude=0.1 probe.depth_rate=0 controller.gain=0 run.duration=1")),
        Column.PROBE,
        hillFlux(),
        1e-9);
    double[] position =
        Cases.STEFAN
            .run(
                Cases.paper(
                    "probe.type=vanishing probe.min_amplitude=0.03 probe.taper_rate=1 estimator.type=exact controller.gain=-1 run.duration=30 run.output_every=0.1"))
            .column(Column.INTERFACE);
    for (int row = 280; row < position.length; row++) {
      assertEquals(0.8 + 0.03 * Math.sin(row), position[row], 3e-5);
    }
  }

  private static DoubleUnaryOperator hillFlux() {
    double[] flux =
        Cases.STEFAN
            .run(Cases.paper("probe.depth_rate=0 controller.gain=0 run.duration=1"))
            .column(Column.PROBE);
    return t -> flux[(int) Math.round(100 * t)];
  }

  @Test
  void theVanishingProbeWakesWhenTheOptimumMoves() {
    Summary summary =
        completed(
            Cases.paper(
                FIT
                    + "controller.type=newton probe.type=vanishing map.type=formula map.expression=4-(s-0.7+0.1*tanh((t-70)/5))^2 run.duration=110"));
    assertEquals(0.6, summary.get(Metric.MEAN_INTERFACE), 2e-3);
  }

  /** A ramp is followed at the lag speed / (K H), as by any first-order loop. */
  @Test
  void aDriftingOptimumIsTrackedAndScored() {
    Scenario drifting =
        Cases.paper(
            "probe.type=none estimator.type=exact controller.type=plain controller.gain=-0.5 plant.delay=0 map.type=formula map.expression=4+t-(s-0.5-0.002*t)^2/2 run.duration=50");
    Summary summary = completed(drifting);
    assertEquals(0.6, Cases.STEFAN.prepare(drifting).optimizer(50).orElseThrow(), 1e-6);
    double stored = 0.002 * 0.6 * 0.6 / 2;
    assertEquals(0.6 - 0.002 / 0.5 - stored, summary.get(Metric.FINAL_INTERFACE), 3e-5);
    assertTrue(summary.get(Metric.SETTLING_TIME) < 15);
    assertTrue(summary.get(Metric.LOST_OUTPUT) > 0 && summary.get(Metric.LOST_OUTPUT) < 0.1);
  }

  /** The zinc example is the paper's case in other units, so defaults must give the same s/L. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "estimator.type=least-squares",
        "estimator.type=moving-average",
        "controller.type=newton",
        "probe.type=vanishing"
      })
  void defaultsScaleWithTheScenario(String part) {
    double[] unit =
        Cases.STEFAN
            .run(Cases.paper(part + " run.duration=10 run.output_every=0.05"))
            .column(Column.INTERFACE);
    Scenario zinc = Cases.set(Cases.example("paper-in-zinc"), part + " run.duration=2206.458582");
    double[] metres = Cases.STEFAN.run(zinc).column(Column.INTERFACE);
    assertArrayEquals(unit, Arrays.stream(metres).map(s -> 10 * s).toArray(), 1e-4);
  }
}
