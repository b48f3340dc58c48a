package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a loss does to the laws, and how the observer of it makes that good. */
class LossTest {
  private static final String SETPOINT =
      "controller.type=setpoint controller.target=0.7 controller.rate=2 run.duration=40 ";
  private static final String FAR_PHASE =
      " far_phase.conductivity=1.5 far_phase.heat_capacity=0.8 far_phase.initial_temperature=99.9 far_phase.initial_profile=linear ";

  private static double last(Result result, Column column) {
    double[] rows = result.column(column);
    return rows[rows.length - 1];
  }

  /** The averaged law rests at s - s* = -ℓ (1/KH + D + s²/2α), which is 0.693 for ℓ = 0.01. */
  @Test
  void thePredictorStopsShort() {
    assertEquals(
        0.693,
        Rigs.run(Cases.paper("plant.front_flux=-0.01")).summary().get(Metric.MEAN_INTERFACE),
        0.002);
  }

  @Test
  void theSetpointLawStopsShort() {
    Result result = Rigs.run(Rigs.plant(SETPOINT + "plant.front_flux=-0.02"));
    assertEquals(0.7 - 0.02 * (1 / 2.0 + 0.5), last(result, Column.ENERGY), 1e-7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plant.delay=0", "plant.delay=0.37", "conditions.max_flux=0.05"})
  void underAnyFluxTheEstimateApproachesTheLossExponentially(String change) {
    Result result =
        Rigs.run(
            Rigs.plant(
                "controller.type=open-loop controller.flux=0.2*cos(3*t) plant.front_flux=-0.02"
                    + " observer.type=loss observer.rate=0.7 run.duration=4 "
                    + change));
    double[] time = result.column(Column.TIME);
    double[] loss = result.column("observer.loss");
    for (int row = 0; row < time.length; row++) {
      assertEquals(0.02 * (1 - Math.exp(-0.7 * time[row])), loss[row], 1e-7);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"predictor", "newton", "phase-safe", "classical"})
  void madeUpItLeavesEachSeekingLawAtThePeak(String law) {
    Scenario scenario =
        Cases.paper(
            Rigs.COLD
                + "plant.front_flux=-0.02 observer.type=loss estimator.type=exact probe.type=none controller.type="
                + law);
    assertEquals(0.8, Rigs.run(scenario).summary().get(Metric.MEAN_INTERFACE), 0.002);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plant.front_flux=-0.05",
        "plant.front_flux=0.05 plant.process=freezing",
        "plant.front_flux=-0.05 plant.geometry=cylinder plant.direction=outward plant.radius=0.5",
        "plant.front_flux=-0.05 wall.heat_transfer=0.2 wall.ambient=99.8 wall.lag=0.2",
        FAR_PHASE + "far_end.temperature=99.99",
        FAR_PHASE + "far_end.flux=-0.05 plant.front_flux=-0.01",
        FAR_PHASE
            + "far_end.heat_transfer=0.3 far_end.ambient=99.5 plant.geometry=sphere plant.direction=inward plant.radius=2"
      })
  void madeUpItLeavesTheSetpointLawAtItsTarget(String body) {
    Result result = Rigs.run(Rigs.plant(SETPOINT + "observer.type=loss observer.rate=1 " + body));
    assertEquals(0.7, last(result, Column.INTERFACE), 1e-5);
  }

  /** E = s + ∫u over both phases starts at 0.4 - 0.8 · 0.1 · 0.6 / 2. */
  @Test
  void theSetpointLawCountsTheColdOfTheFarPhase() {
    Result result = Rigs.run(Rigs.plant(SETPOINT + FAR_PHASE + "run.duration=10"));
    Cases.assertFollows(
        result,
        Column.ENERGY,
        time -> 0.7 - (0.7 - 0.376) * Math.exp(-2 * Math.max(0, time - 0.5)),
        1e-6);
    assertEquals(0.7, last(result, Column.INTERFACE), 1e-6);
  }
}
