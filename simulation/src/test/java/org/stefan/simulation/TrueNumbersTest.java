package org.stefan.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stefan.api.Curve;

/** Inputs on which a number or a verdict could be wrong in silence. */
class TrueNumbersTest {
  private static final String HEATED = "controller.type=open-loop run.duration=100 ";

  /** Each of these files says in its first line what is right, and why. */
  static Scenario trap(String name) {
    return Scenario.read(Path.of("src/test/resources/traps", name + ".yaml"));
  }

  private static Summary run(Scenario scenario) {
    Summary summary = Cases.STEFAN.prepare(scenario).run();
    assertEquals(Outcome.COMPLETED, summary.outcome(), summary.reason());
    return summary;
  }

  @ParameterizedTest
  @CsvSource({
    "short-pulse, FINAL_INTERFACE, 0.00909487934, 1e-8",
    "short-pulse, SUPERCOOLING, 0, 0",
    "hour-a-day, HEAT_SPENT, 131400000, 100",
    "late-cold-plate, FINAL_INTERFACE, 0.0308422696, 3e-7",
    "late-burst, FINAL_INTERFACE, 0.00781262716, 1e-8",
    "hot-spot, FINAL_INTERFACE, 0.0200953, 2e-7",
    "heater-off, MIN_FLUX, 0, 0",
    "wall-up-and-down, SUPERCOOLING, 0, 0",
    "daylight, SUPERCOOLED_TIME, 0, 0",
    "daylight, HEAT_SPENT, 200764411, 200"
  })
  void trapsGiveTheRightValue(String name, Metric metric, double value, double tolerance) {
    assertEquals(value, run(trap(name)).get(metric), tolerance);
  }

  @ParameterizedTest
  @ValueSource(strings = {"100*exp(-((t-37)/0.001)^2)", "max(0,sin(t))^3/50", "sin(t/5)^2/100"})
  void aFluxThatIsNeverNegativeStaysSoThroughTheDelay(String flux) {
    Summary summary = run(Cases.bare(HEATED + "plant.delay=0.7").with("controller.flux", flux));
    assertEquals(0, summary.get(Metric.MIN_FLUX));
    assertEquals(0, summary.get(Metric.SUPERCOOLING));
    assertEquals(0, summary.get(Metric.ENERGY_ERROR), 1e-7, "the default tolerance");
  }

  @Test
  void theEnergyCheckFindsAPulseThatNobodyAnnounced() {
    Curve pulse = t -> t > 37.08 && t < 37.12 ? 5 : 0;
    CheckedRun run =
        Cases.STEFAN
            .prepare(Cases.bare(HEATED).with("controller.flux", pulse))
            .runChecked(List.of());
    assertEquals(0.5, run.summary().get(Metric.FINAL_INTERFACE), 1e-9, "the pulse is missed");
    assertEquals(0.2 / 0.5, run.summary().get(Metric.ENERGY_ERROR), 0.15);
    assertTrue(run.warning().orElseThrow().contains("nextBreak"), run.warning().toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"chebyshev", "finite-difference", "enthalpy"})
  void iceThatMeltsAwayHasVanished(String solver) {
    Summary summary = Cases.STEFAN.prepare(trap("thaw").with("solver.type", solver)).run();
    assertEquals(Outcome.VANISHED, summary.outcome(), summary.reason());
  }

  /** Under a unit flux from nothing, s(0.5) = 0.4248353, as in the exact case constant-flux. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-7, 1e-8})
  void theFirstStepFromNothingDoesNotLeap(double tolerance) {
    Scenario start =
        Cases.bare(HEATED + "controller.flux=t<1 plant.initial_interface=0 run.output_every=0.5");
    Result result = Cases.STEFAN.run(start.with("integrator.tolerance", tolerance));
    assertEquals(0.4248353, result.column(Column.INTERFACE)[1], 1e-7 + 10 * tolerance);
  }

  @Test
  void aSampledFluxIsNoEnergyError() {
    Scenario sampled = Cases.bare(HEATED + "conditions.sample_period=7 controller.flux=t/1e4");
    assertTrue(run(sampled).get(Metric.ENERGY_ERROR) < 1e-12);
  }

  /** The front moves as s = 0.5 + t, so y is 1 for as long as the notch is wide, and else 2. */
  @ParameterizedTest
  @ValueSource(strings = {"2-(t>0.4321)*(t<0.4322)*(s>0.1)", "2-(s>0.9321)*(s<0.9322)"})
  void aNotchInTheMapIsNotSteppedOver(String map) {
    Scenario wave =
        Cases.bare("controller.type=open-loop controller.flux=exp(t+0.5) run.duration=1")
            .without("plant.initial_temperature")
            .with("plant.initial_profile", "99+exp(0.5-x)")
            .with("map.type", "formula")
            .with("map.expression", map);
    assertEquals(1e-4, run(wave).get(Metric.LOST_OUTPUT), 1e-8);
  }

  @Test
  void aGrowingSwingIsNotSettled() {
    assertFalse(run(trap("growing-swing")).find(Metric.SETTLING_TIME).isPresent());
  }

  @Test
  void aFrontThatPassesThroughIsNotSettled() {
    Scenario passing =
        Cases.bare(
            HEATED
                + "controller.flux=2e-4 map.type=quadratic map.optimizer=0.53 map.optimum=0 map.hessian=-1");
    assertFalse(run(passing).find(Metric.SETTLING_TIME).isPresent());
    Summary arriving = run(passing.with("controller.flux", "0.003*exp(-t/10)"));
    assertEquals(10 * Math.log(1.5), arriving.get(Metric.SETTLING_TIME), 0.2);
  }

  /** The map's slope, 0.9 cos 9s + s³ + 0.05, is zero at 0.181448. */
  @Test
  void theOptimizerIsOfTheKindSoughtAndKnownToBeLocal() {
    Simulation simulation = Cases.STEFAN.prepare(trap("local-peak"));
    assertEquals(0.181448, simulation.optimizer(0).orElseThrow(), 1e-6);
    assertEquals(List.of(1.0, simulation.optimizer(0).orElseThrow()), simulation.extrema(0));
    assertEquals(List.of(), simulation.warnings());
  }

  @Test
  void aDoubtfulFormulaGetsAWarning() {
    Scenario doubtful = Cases.bare(HEATED).with("controller.flux", "sqrt t+1");
    assertTrue(
        Cases.STEFAN.prepare(doubtful).warnings().toString().contains("is read as sqrt(t + 1)"));
  }
}
