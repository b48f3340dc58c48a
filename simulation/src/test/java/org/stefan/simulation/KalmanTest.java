package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KalmanTest {
  /** With -Dstefan.seeds=20 the gallium example is run as the manual reports it. */
  private static final int SEEDS = Integer.getInteger("stefan.seeds", 1);

  private static final Scenario GALLIUM = Cases.example("gallium-rig");

  private static double last(Result result, String key) {
    double[] rows = result.column(key);
    return rows[rows.length - 1];
  }

  /** Checks that two deviations hold the true front, and that they are not wide enough for any. */
  private static void assertHonest(Result result, double widest) {
    double[] front = result.column(Column.INTERFACE);
    double[] estimate = result.column("observer.interface");
    double[] deviation = result.column("observer.interface_deviation");
    int inside = 0;
    for (int row = 0; row < front.length; row++) {
      inside += Math.abs(estimate[row] - front[row]) <= 2 * deviation[row] ? 1 : 0;
    }
    assertTrue(
        inside >= 0.9 * front.length, inside + " of " + front.length + " rows are in the band");
    assertTrue(
        deviation[front.length - 1] < widest, "the deviation is " + deviation[front.length - 1]);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "plant.delay=0 observer.initial_interface=0.8 conditions.assumed_conductivity=1.1"
      })
  void aHeaterAndOneThermocoupleFindThePeakWithoutSupercooling(String change) {
    Result result = Rigs.run(Rigs.thermocouple(change));
    assertEquals(0.8, result.summary().get(Metric.MEAN_INTERFACE), 0.005);
    assertEquals(0, result.summary().get(Metric.MIN_FLUX));
    assertEquals(0, result.summary().get(Metric.SUPERCOOLING));
    assertEquals(last(result, "s"), last(result, "observer.interface"), 0.01);
    assertEquals(1, last(result, "observer.conductivity"), 0.01);
    assertHonest(result, 0.02);
  }

  @Test
  void noiseOnTheUnreadFrontChangesNoBit() {
    Scenario quiet = Rigs.thermocouple("run.duration=10");
    assertArrayEquals(
        Rigs.run(quiet).column(Column.INTERFACE),
        Rigs.run(quiet.with("conditions.interface_noise", 0.1)).column(Column.INTERFACE));
  }

  @ParameterizedTest
  @ValueSource(doubles = {28.8, 35.2})
  void theGalliumRigFindsThePeakWithAWrongConductivity(double assumed) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Result result =
          Rigs.run(
              GALLIUM
                  .with("conditions.assumed_conductivity", assumed)
                  .with("conditions.seed", seed));
      assertEquals(0.013, result.summary().get(Metric.MEAN_INTERFACE), 0.02 * 0.02);
      assertHonest(result, 0.03 * 0.02);
    }
  }

  /** Trusting a conductivity 10% high makes the wall's temperature point to a front 10% deeper. */
  @Test
  void theTrueFrontFindsThePeakThoughItsEstimateIsBiased() {
    Result result =
        Rigs.run(
            Cases.set(
                GALLIUM, "conditions.assumed_conductivity=35.2 observer.conductivity_error=0"));
    assertEquals(1.1, last(result, "observer.interface") / last(result, "s"), 0.02);
    assertEquals(0.013, result.summary().get(Metric.MEAN_INTERFACE), 0.02 * 0.02);
  }

  @Test
  void moreThermocouplesNarrowTheBand() {
    Scenario brief = GALLIUM.with("run.duration", 1200);
    double alone = last(Rigs.run(brief), "observer.interface_deviation");
    assertHonest(Rigs.run(brief.set("observer.thermocouples=[0, 10 mm, 2 cm]")), alone / 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plant.geometry=cylinder plant.direction=outward plant.radius=0.04 wall.lag=10",
        "wall.heater_capacity=5000 wall.contact=5000",
        "conditions.assumed_delay=22 observer.delay_error=0.1 plant.side_loss=10000 plant.ambient=20",
        "plant.initial_interface=0 far_phase.initial_profile=uniform map.outside=extend"
      })
  void theBandHoldsOnOtherRigs(String change) {
    assertHonest(Rigs.run(Cases.set(GALLIUM, "run.duration=1500 " + change)), 0.04 * 0.02);
  }

  @Test
  void aChangeInTheLossIsFollowed() {
    Result result =
        Rigs.run(Rigs.thermocouple("plant.front_flux=-0.05-0.02*step(t-20) run.duration=40"));
    assertEquals(0.07, last(result, "observer.loss"), 0.001);
  }

  @Test
  void aColdGuessFiveTimesTooDeepDoesNotLoseThePapersLoop() {
    Result result =
        Rigs.run(
            Cases.paper(
                "plant.initial_temperature=100 observer.type=kalman observer.initial_interface=0.6 conditions.assumed_conductivity=1.1 run.duration=10"));
    assertEquals(last(result, "s"), last(result, "observer.interface"), 0.01);
  }

  /**
   * The unit case in a bar of 5 cm, with times 100 times longer, temperatures 200 times, freezing.
   */
  @Test
  void theDefaultsScaleWithTheMaterialAndTheBar() {
    Scenario unit =
        Rigs.plant(
            "observer.type=kalman controller.type=open-loop controller.flux=0.05*sin(t)+0.01 plant.front_flux=-0.01 run.duration=10");
    Scenario scaled =
        Cases.set(
            unit,
            "material.conductivity=25 material.density=2000 material.heat_capacity=500 material.latent_heat=1e5"
                + " plant.process=freezing plant.length=0.05 plant.initial_interface=0.02 plant.delay=50"
                + " controller.flux=-5000*sin(t/100)-1000 plant.front_flux=1000 run.duration=1000 run.output_every=10");
    for (String key : new String[] {"observer.interface", "observer.interface_deviation"}) {
      double[] expected =
          Arrays.stream(Rigs.run(unit).column(key)).map(value -> 0.05 * value).toArray();
      assertArrayEquals(expected, Rigs.run(scaled).column(key), 1e-5, key);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "observer.thermocouples=[0,0]",
        "observer.thermocouples=[0,1.5]",
        "observer.thermocouples=[]",
        "observer.thermocouples=[hot]",
        "observer.initial_interface=1",
        "observer.period=0.25"
      })
  void badKeysAreRefusedByName(String change) {
    Scenario bad = Rigs.thermocouple("conditions.sample_period=0.1 " + change);
    String message =
        assertThrows(InvalidScenarioException.class, () -> Cases.STEFAN.prepare(bad)).getMessage();
    assertTrue(message.contains(change.substring(0, change.indexOf('='))), message);
  }
}
