package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stefan.api.Estimate;
import org.stefan.api.Measurement;
import org.stefan.api.Part;
import org.stefan.api.SampledController;
import org.stefan.api.Service;

class SafetyFilterTest {
  private static final double LIMIT = 0.6;
  private static final String FILTER = " safety.max_interface=0.6 safety.rate=2 ";
  private static final String PUSH =
      "controller.type=open-loop controller.flux=5 run.duration=10" + FILTER;

  private static void assertSafe(Summary summary) {
    assertEquals(Outcome.COMPLETED, summary.outcome(), summary.reason());
    assertTrue(
        summary.get(Metric.MAX_INTERFACE) <= LIMIT,
        "s reached " + summary.get(Metric.MAX_INTERFACE));
    assertTrue(
        summary.get(Metric.MIN_FLUX) >= 0, "the flux fell to " + summary.get(Metric.MIN_FLUX));
  }

  static Stream<String> laws() {
    return Cases.STEFAN.parts(Service.CONTROLLER).stream().map(Part::name);
  }

  @ParameterizedTest
  @MethodSource("laws")
  void everyLawIsKeptSafe(String law) {
    Scenario scenario =
        Cases.paper(
            Rigs.COLD
                + FILTER
                + "run.duration=15 controller.target=0.9 controller.rate=1 controller.flux=cos(t)"
                + " controller.amplitude=0.3 controller.frequency=1 controller.type="
                + law);
    Summary summary = Rigs.run(scenario).summary();
    assertSafe(summary);
    assertTrue(summary.get(Metric.MAX_INTERFACE) > 0.45, "the law hardly pushed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "plant.delay=0",
        "plant.delay=0.013 safety.rate=50",
        "conditions.sample_period=0.7 safety.rate=20",
        "plant.front_flux=-0.03 observer.type=loss",
        "trigger.absolute=0.5 solver.type=finite-difference",
        "wall.lag=0.5",
        "plant.geometry=sphere plant.direction=inward plant.radius=1",
        "far_phase.conductivity=0.02 far_phase.heat_capacity=1 far_phase.initial_temperature=99 far_phase.initial_profile=linear"
      })
  void aLawThatCommandsAtRandomIsKeptSafe(String change) {
    Random random = new Random(change.hashCode());
    SampledController wild =
        new SampledController() {
          @Override
          public double period() {
            return 0.17;
          }

          @Override
          public double sample(Measurement now, Estimate estimate) {
            return random.nextGaussian() * Math.exp(2 * random.nextGaussian());
          }
        };
    Scenario scenario = Rigs.plant(FILTER + "controller.type=mine run.duration=12 " + change);
    Summary summary = Plugins.with(Service.CONTROLLER, wild).run(scenario).summary();
    assertSafe(summary);
    double least = change.contains("front_flux") ? 0.5 : 0.55; // A loss holds the front back too.
    assertTrue(summary.get(Metric.MAX_INTERFACE) > least, "the filter holds back too much");
  }

  @Test
  void underTheCeilingTheEnergyApproachesTheLimitExponentially() {
    Cases.assertFollows(
        Rigs.run(Rigs.plant(PUSH)),
        Column.ENERGY,
        time -> LIMIT - (LIMIT - 0.4) * Math.exp(-2 * Math.max(0, time - 0.5)),
        5e-7);
  }

  @Test
  void withoutALossAProbeRatchetsTheFrontUpToTheLimit() {
    Scenario seeking = Cases.paper(Rigs.COLD + FILTER + "map.optimizer=0.45 run.duration=30");
    assertEquals(LIMIT, Rigs.run(seeking).summary().get(Metric.FINAL_INTERFACE), 1e-4);
    assertTrue(Rigs.warnings(seeking).contains("needs a loss"));
  }

  @Test
  void whileFreezingItOnlyCools() {
    Result result = Rigs.run(Rigs.plant(PUSH + "plant.process=freezing controller.flux=-cos(3*t)"));
    assertTrue(result.summary().get(Metric.MAX_INTERFACE) <= LIMIT);
    for (double flux : result.column(Column.FLUX)) {
      assertTrue(flux <= 0);
    }
  }

  /** At ℓ = 0.05, d = 0.8 and ω = 2, the largest amplitude is 0.022. */
  @Test
  void aProbeThatTheLossCannotDrawBackGetsTheLargestThatWouldDo() {
    assertEquals("[]", Rigs.warnings(Cases.paper(Rigs.HEATER_ONLY)));
    Scenario large = Cases.paper(Rigs.HEATER_ONLY + "probe.amplitude=0.03");
    assertTrue(Rigs.warnings(large).contains("at most 0.022"), Rigs.warnings(large));
    assertEquals("[]", Rigs.warnings(large.without("safety")));
    assertTrue(
        Rigs.warnings(large.without("safety").with("conditions.min_flux", 0)).contains("0.022"));
  }

  @Test
  void upToThatAmplitudeTheSettledFluxNeverReachesZero() {
    for (double share : new double[] {0.95, 1.05}) {
      Scenario scenario =
          Cases.paper(Rigs.HEATER_ONLY + "observer.type=loss run.output_every=0.05");
      double[] flux =
          Rigs.run(scenario.with("probe.amplitude", share * 0.0222)).column(Column.FLUX);
      double least = Arrays.stream(flux, flux.length - 200, flux.length).min().orElseThrow();
      assertEquals(share < 1, least > 0, "the least flux is " + least);
    }
  }

  @Test
  void aLimitThatCannotBeKeptGetsAWarning() {
    assertFalse(Rigs.warnings(Rigs.plant(PUSH)).contains("may not be kept"));
    assertTrue(
        Rigs.warnings(Rigs.plant(PUSH + "plant.initial_temperature=102"))
            .contains("already holds"));
    assertTrue(Rigs.warnings(Rigs.plant(PUSH + "plant.front_flux=0.01")).contains("surroundings"));
    assertTrue(Rigs.warnings(Rigs.plant(PUSH + "conditions.min_flux=0.01")).contains("least flux"));
    assertTrue(
        Rigs.warnings(Rigs.plant(PUSH + "conditions.assumed_delay=0.4")).contains("in flight"));
  }

  @Test
  void aMissingOrUselessLimitIsRefused() {
    for (Scenario bad :
        new Scenario[] {
          Rigs.plant(PUSH).without("safety.max_interface"),
          Rigs.plant(PUSH + "safety.max_interface=2")
        }) {
      String message =
          assertThrows(InvalidScenarioException.class, () -> Cases.STEFAN.prepare(bad))
              .getMessage();
      assertTrue(message.contains("safety.max_interface"), message);
    }
  }
}
