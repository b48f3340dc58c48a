package org.stefan.validation.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.stefan.api.Body;
import org.stefan.api.Curve;
import org.stefan.api.Plant;
import org.stefan.api.Service;
import org.stefan.simulation.Column;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Result;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.Summary;
import org.stefan.validation.ExactCase;
import org.stefan.validation.ExactCases;

/**
 * Tries a solver on exact solutions, to 1%. That finds blunders in a method of any order; {@code
 * stefan validate} measures the order.
 */
public abstract class SolverConformance extends PartConformance<Plant> {
  private static final double TOLERANCE = 0.01;

  /** Not 1, so that a misplaced α shows. */
  private static final double DIFFUSIVITY = 0.5;

  /** λ of Neumann's solution at a Stefan number of 1: the root of √π λ exp(λ²) erf λ = 1. */
  private static final double NEUMANN = 0.620062633313595;

  protected SolverConformance() {
    super(Service.SOLVER);
  }

  @Override
  final Scenario setting() {
    return openLoop()
        .without("probe")
        .without("estimator")
        .without("map")
        .with("material.conductivity", DIFFUSIVITY)
        .with("material.melting_temperature", 0)
        .with("plant.initial_temperature", 0.5)
        .with("controller.flux", 0.2)
        .with("run.duration", 0.5);
  }

  @Test
  void givesBackTheStateThatItWasGiven() {
    Plant plant = trial().instance(scenario());
    double[] state = new double[plant.stateSize()];
    plant.initialize(0.6, x -> 2 * (0.36 - x * x), state);
    assertClose(0.6, plant.interfacePosition(state), "interfacePosition");
    assertClose(0.288, plant.storedHeat(state), "storedHeat");
    double[] profile = new double[4];
    plant.profile(state, profile);
    for (int i = 0; i < profile.length; i++) {
      double exact = 0.72 * (1 - i * i / 16.0);
      assertClose(exact, plant.scaledTemperature(state, i / 4.0), "scaledTemperature");
      assertClose(exact, profile[i], "profile");
    }
  }

  @Test
  void fillsItsOwnEntriesAndNoOthers() {
    Plant plant = trial().instance(scenario());
    int size = plant.stateSize();
    double[] state = new double[size + 3];
    Arrays.fill(state, size, state.length, Double.NaN);
    double[] rate = new double[state.length];
    Arrays.fill(rate, Double.NaN);
    double[] scale = rate.clone();
    plant.initialize(0.6, x -> 0.6 - x, state);
    plant.rates(state, 0.3, rate);
    plant.errorScales(state, scale);
    for (int i = 0; i < size; i++) {
      assertTrue(Double.isFinite(rate[i]), "rate " + i + " is " + rate[i]);
      assertTrue(scale[i] > 0, "error scale " + i + " is " + scale[i]);
    }
    for (int i = size; i < state.length; i++) {
      assertTrue(
          Double.isNaN(state[i]) && Double.isNaN(rate[i]) && Double.isNaN(scale[i]),
          "entry " + i + " belongs to another part");
    }
  }

  /** u = exp((s - x) / α) - 1 with s = 0.2 + t, under the flux exp(s / α). */
  @Test
  void followsATravellingWave() {
    Result result =
        trial()
            .run(
                scenario()
                    .without("plant.initial_temperature")
                    .with("plant.initial_interface", 0.2)
                    .with("plant.initial_profile", (Curve) x -> Math.expm1((0.2 - x) / DIFFUSIVITY))
                    .with("controller.flux", (Curve) t -> Math.exp((0.2 + t) / DIFFUSIVITY)));
    double[] wall = result.column(Column.WALL_TEMPERATURE);
    assertClose(0.7, result.summary().get(Metric.FINAL_INTERFACE), "s");
    assertClose(Math.expm1(0.7 / DIFFUSIVITY), wall[wall.length - 1], "the wall's temperature");
  }

  /** s = 2λ√(αt), from no liquid at all. */
  @Test
  void followsNeumannsSolution() {
    Scenario held =
        scenario()
            .without("controller")
            .without("plant.initial_temperature")
            .without("plant.initial_profile")
            .with("plant.initial_interface", 0)
            .with("plant.wall_temperature", 1);
    double end = trial().run(held).summary().get(Metric.FINAL_INTERFACE);
    assertClose(2 * NEUMANN * Math.sqrt(DIFFUSIVITY * 0.5), end, "s");
  }

  /** With no flux, the interface comes to rest at E(0) = 0.4 + 0.5 · 0.4 / 2. */
  @Test
  void conservesEnergy() {
    Result result = trial().run(scenario().with("controller.flux", 0).with("run.duration", 5));
    assertClose(0.5, result.summary().get(Metric.FINAL_INTERFACE), "s");
  }

  /** Each exact case whose plant the solver supports. */
  @Test
  void treatsTheRealPlantsThatItClaims() {
    Set<Body.Feature> claimed = trial().instance(scenario()).supportedFeatures();
    Stefan builtIn = Stefan.create();
    for (ExactCase exact : ExactCases.all()) {
      Simulation problem = builtIn.prepare(exact.scenario());
      Set<Body.Feature> needed = problem.body().features();
      if (!needed.isEmpty() && claimed.containsAll(needed)) {
        Scenario own = exact.scenario();
        for (String key : scenario().keys()) {
          own = key.startsWith("solver.") ? own.with(key, scenario().get(key).orElseThrow()) : own;
        }
        Summary summary = trial().run(own).summary();
        double front = exact.solution(Column.INTERFACE).orElseThrow().value(problem.duration());
        assertClose(front, summary.get(Metric.FINAL_INTERFACE), "s in " + exact.name());
        assertEquals(0, summary.get(Metric.ENERGY_ERROR), TOLERANCE, "energy in " + exact.name());
      }
    }
  }

  private static void assertClose(double exact, double actual, String what) {
    assertEquals(exact, actual, TOLERANCE * exact, what);
  }
}
