package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stefan.api.Estimate;
import org.stefan.api.Estimator;
import org.stefan.api.Measurement;
import org.stefan.api.SampledController;
import org.stefan.api.Service;

class ConditionsTest {
  private static final String NOISE =
      "conditions.output_noise=0.001 conditions.interface_noise=0.002 conditions.temperature_noise=0.003 ";

  private static Result setpoint(String assignments) {
    return Cases.STEFAN.run(
        Cases.bare(
            "controller.type=setpoint controller.target=1 controller.rate=2 run.duration=3 run.output_every=0.05 "
                + assignments));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.137, 0.5})
  void aHeldSetpointFollowsItsRecurrence(double delay) {
    Result result = setpoint("conditions.sample_period=0.1 plant.delay=" + delay);
    Cases.assertFollows(
        result, Column.COMMAND, t -> Math.pow(0.8, Math.floor(10 * t + 1e-6)), 1e-12);
  }

  /** E and the heat in flight rise at the limit until 2 (1 - E) falls to it, at t = 1.5. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "conditions.max_flux=0.25",
        "conditions.min_flux=-0.25 plant.process=freezing",
        "conditions.max_flux=0.25 plant.delay=0.4"
      })
  void thePredictorCountsWhatTheLimitLetThrough(String limit) {
    Cases.assertFollows(
        setpoint(limit + " integrator.tolerance=1e-10"),
        Column.COMMAND,
        t -> t < 1.5 ? 1 - 0.5 * t : 0.25 * Math.exp(3 - 2 * t),
        1e-7);
  }

  @Test
  void theLimitsActOnTheProbeToo() {
    Result result =
        Cases.STEFAN.run(
            Cases.paper(
                "conditions.min_flux=-1 conditions.max_flux=1.2 controller.gain=-0.01 run.duration=3"));
    double[] command = result.column(Column.COMMAND);
    double[] probe = result.column(Column.PROBE);
    double[] flux = result.column(Column.FLUX);
    for (int row = 50; row < flux.length; row++) {
      assertEquals(
          Math.max(-1, Math.min(1.2, command[row - 50] + probe[row - 50])), flux[row], 1e-4);
    }
    assertEquals(-1, result.summary().get(Metric.MIN_FLUX));
  }

  /** With ρ taken twice too large, every command moves E twice as fast as meant. */
  @Test
  void aWrongDensityScalesTheCommand() {
    Cases.assertFollows(
        setpoint("conditions.assumed_density=2"), Column.FLUX, t -> 2 * Math.exp(-4 * t), 1e-6);
  }

  /** At rest the loop reads u = 0.25 throughout, so it stops at s + 0.25 s = 1. */
  @Test
  void aWrongMeltingPointBiasesTheMeasuredHeat() {
    Result result =
        setpoint(
            "conditions.assumed_melting_temperature=99.875 conditions.assumed_heat_capacity=2 run.duration=30");
    assertEquals(0.8, result.summary().get(Metric.FINAL_INTERFACE), 1e-6);
  }

  @Test
  void theAssumedDelayIsWhatThePartsAreTold() {
    assertArrayEquals(
        Cases.STEFAN
            .run(Cases.paper("run.duration=3 probe.lead=0.48 controller.delay=0.48"))
            .column(Column.INTERFACE),
        Cases.STEFAN
            .run(Cases.paper("run.duration=3 conditions.assumed_delay=0.48"))
            .column(Column.INTERFACE),
        1e-12);
  }

  @Test
  void noiseHasItsDeviationAndStaysOutOfTheTrajectory() {
    List<double[]> errors = new ArrayList<>();
    Result result =
        Plugins.with(
                Service.CONTROLLER,
                new SampledController() {
                  @Override
                  public double period() {
                    return 0.01;
                  }

                  @Override
                  public double sample(Measurement now, Estimate estimate) {
                    assertEquals(0.5 * (now.temperature(0.1) - 100), now.storedHeat(), 1e-12);
                    errors.add(
                        new double[] {
                          (now.output() - 0.5) / 0.001,
                          (now.interfacePosition() - 0.5) / 0.002,
                          (now.temperature(0.1) - 100) / 0.003
                        });
                    return 0;
                  }
                })
            .run(
                Cases.bare(
                    NOISE
                        + "conditions.noise_period=0.01 controller.type=mine map.type=formula map.expression=s run.duration=40 run.output_every=1"));
    Cases.assertFollows(result, Column.INTERFACE, t -> 0.5, 1e-12);
    Cases.assertFollows(result, Column.OUTPUT, t -> 0.5, 1e-12);
    int count = errors.size();
    for (int i = 0; i < 3; i++) {
      double[] first = channel(errors, i);
      double[] later = Arrays.copyOfRange(first, 1, count + 1);
      assertEquals(0, Arrays.stream(first).sum() / count, 0.05);
      assertEquals(1, MathArrays.linearCombination(first, first) / count, 0.07);
      assertEquals(0, MathArrays.linearCombination(first, later) / count, 0.05);
      assertEquals(
          0, MathArrays.linearCombination(first, channel(errors, (i + 1) % 3)) / count, 0.05);
    }
  }

  private static double[] channel(List<double[]> rows, int index) {
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "conditions.sample_period=0.03", "plant.delay=0"})
  void thePathOfTheNoiseFollowsFromTheSeedAlone(String more) {
    String noisy = NOISE + "run.duration=2 conditions.seed=7 " + more;
    double end = finalInterface(noisy);
    assertEquals(end, finalInterface(noisy + " run.output_every=0.0037"));
    assertEquals(end, finalInterface(noisy + " integrator.tolerance=1e-10 solver.nodes=24"), 1e-5);
    assertTrue(Math.abs(end - finalInterface(noisy + " conditions.seed=8")) > 1e-4);
  }

  private static double finalInterface(String assignments) {
    Summary summary = Cases.STEFAN.run(Cases.paper(assignments)).summary();
    assertEquals(Outcome.COMPLETED, summary.outcome(), summary.reason());
    return summary.get(Metric.FINAL_INTERFACE);
  }

  /** The state is t², so over a window w it has grown by 2 w t - w². */
  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.7})
  void anEstimatorReadsItsOwnPast(double window) {
    Estimator remembering =
        new Estimator() {
          @Override
          public int stateSize() {
            return 1;
          }

          @Override
          public double window() {
            return window;
          }

          @Override
          public void estimate(Measurement now, double[] state, double[] rate, Estimate result) {
            rate[0] = 2 * now.time();
            result.set(state[0] - now.earlierState(0), 0);
          }
        };
    Cases.assertFollows(
        Plugins.with(Service.ESTIMATOR, remembering)
            .run(
                Cases.bare(
                    "estimator.type=mine controller.type=plain controller.gain=-0.01 run.duration=3")),
        Column.GRADIENT,
        t -> t < window ? t * t : window * (2 * t - window),
        1e-9);
  }

  @Test
  void limitsInTheWrongOrderAreRefused() {
    Scenario crossed = Cases.paper("conditions.min_flux=2 conditions.max_flux=1");
    String message =
        assertThrows(InvalidScenarioException.class, () -> Cases.STEFAN.prepare(crossed))
            .getMessage();
    assertTrue(String.valueOf(message).contains("must be at most conditions.max_flux"), message);
  }

  @Test
  void theSectionIsFilledInOnlyWhereItIsUsed() {
    assertFalse(Cases.STEFAN.prepare(Scenario.paper()).scenario().toYaml().contains("conditions"));
    assertTrue(Cases.STEFAN.prepare(Cases.paper(NOISE)).scenario().toYaml().contains("seed: 0"));
  }

  /** The flux is cut off at -0.1 for the angle π - 2 asin 0.2 of each period. */
  @Test
  void stepsEndWhereTheCornersOfALimitArrive() {
    double delay = 1;
    Scenario scenario =
        Cases.bare(
            "controller.type=open-loop controller.flux=0.5*sin(2*pi*t) conditions.min_flux=-0.1 run.duration=8 run.output_every=1 plant.delay="
                + delay);
    double angle = Math.asin(0.2);
    double perPeriod = (Math.cos(angle) - 0.1 * (Math.PI - 2 * angle)) / (2 * Math.PI);
    Cases.assertFollows(
        Cases.STEFAN.run(scenario),
        Column.ENERGY,
        time -> 0.5 + perPeriod * Math.max(0, time - delay),
        2e-9);
  }
}
