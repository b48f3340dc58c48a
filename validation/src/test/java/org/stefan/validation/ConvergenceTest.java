package org.stefan.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;

class ConvergenceTest {
  private static final Stefan STEFAN = Stefan.create();

  /** Ice on a wall at -20 °C, in SI units. */
  private static final Scenario ICE =
      Scenario.parse(
          """
          material: {conductivity: 2.2, density: 917, heat_capacity: 2100, latent_heat: 420000,
                     melting_temperature: 0}
          plant: {length: 0.1, initial_interface: 0, wall_temperature: -20, process: freezing}
          run: {duration: 3600}
          """,
          "ice");

  @ParameterizedTest
  @CsvSource({
    "backward-euler, 1, 0.002",
    "sdirk2, 2, 0.004",
    "runge-kutta, 4, 0.00125",
    "radau, 6, 0.025"
  })
  void everyIntegratorHasItsOrderInThePapersLoop(String integrator, int order, double step) {
    Scenario fromRest =
        Scenario.paper()
            .with("plant.initial_interface", 0.7)
            .with("plant.initial_temperature", 100)
            .with("run.duration", 2)
            // At this lead the probing flux arrives at zero, so that it does not jump.
            .with("probe.lead", 0.6337823611363059)
            .with("solver.nodes", 3)
            .with("integrator.type", integrator)
            .with("integrator.tolerance", 1e-12)
            .with("integrator.step", step);
    Study study = Convergence.of(STEFAN, fromRest).budget(0).run().inTime();
    double observed = study.observedOrder(Measure.INTERFACE).orElseThrow();

    assertEquals(order, observed, 0.1 * order);
  }

  @Test
  void richardsonFindsTheErrorThatTheExactSolutionShows() {
    Scenario coarse = ICE.with("solver.type", "finite-difference").with("solver.nodes", 32);
    ConvergenceResult result = Convergence.of(STEFAN, coarse).budget(0).run();
    assertTrue(result.exact());
    double error = 2 * 0.220016272742938 * Math.sqrt(2.2 / (917 * 2100) * 3600);
    error = Math.abs(error - STEFAN.prepare(coarse).run().get(Metric.FINAL_INTERFACE));
    assertEquals(1, result.error().orElseThrow() / error, 0.01);
    assertEquals(1, result.estimateInSpace().orElseThrow() / error, 0.05);
  }

  @Test
  void theCheapestSettingIsAsAccurateAsItSays() {
    Scenario scenario = ExactCases.named("travelling-wave").orElseThrow().scenario();
    ConvergenceResult result =
        Convergence.of(STEFAN, scenario)
            .solvers(List.of("chebyshev"))
            .integrators(List.of("radau"))
            .run();
    assertFalse(result.exact());
    assertTrue(result.reference().contains("no exact one"));
    for (var setting : result.cheapest(1e-7).orElseThrow().settings().entrySet()) {
      scenario = scenario.with(setting.getKey(), setting.getValue());
    }
    assertEquals(1.5, STEFAN.prepare(scenario).run().get(Metric.FINAL_INTERFACE), 1e-7);
    assertTrue(result.cheapest(1e-15).isEmpty());
  }

  @Test
  void aRunThatEndsEarlyIsStudiedUpToThere() {
    ConvergenceResult result =
        Convergence.of(STEFAN, ICE.with("plant.length", 0.01)).budget(0).run();
    assertTrue(result.warnings().get(0).contains("the end of the bar"));
    assertTrue(result.error().orElseThrow() < 1e-8);
  }

  @Test
  void neumannsSolutionIsNotTakenForThatOfARealPlant() {
    Scenario warmWater = ICE.with("plant.front_flux", 200).with("solver.nodes", 8);
    ConvergenceResult result = Convergence.of(STEFAN, warmWater).budget(0).run();
    assertEquals(0, result.error().orElseThrow(), 1e-6);
    assertFalse(result.exact());
  }
}
