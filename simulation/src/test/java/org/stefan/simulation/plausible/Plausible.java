package org.stefan.simulation.plausible;

import static org.stefan.simulation.plausible.Shape.logUniform;
import static org.stefan.simulation.plausible.Shape.typed;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Material;
import org.stefan.api.Medium;
import org.stefan.simulation.MaterialPreset;
import org.stefan.simulation.Scenario;

/** A scenario that a user might write, drawn from a seed, and what is known about its solution. */
final class Plausible {
  /** As the user wrote it. */
  Scenario scenario;

  /** The same problem with Java curves for its formulas, and with no method chosen. */
  Scenario twin;

  /** The exact E(t), if the flux is given. */
  @Nullable DoubleUnaryOperator energy;

  /** Whether heat only ever drives the front forward, so that no supercooling is possible. */
  boolean onlyHeats = true;

  final double length;
  final double duration;

  private final Random random;
  private final Medium medium;
  private final double start;
  private final double growth;
  private final double stefanNumber;

  Plausible(int seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    List<MaterialPreset> presets = MaterialPreset.all();
    MaterialPreset preset = presets.get(random.nextInt(presets.size()));
    medium = new Medium(preset.material(), preset.solid());
    length = logUniform(random, 0.01, 1);
    start = random.nextInt(3) == 0 ? 0 : typed(length * random.nextDouble(0.03, 0.45));
    growth = length * random.nextDouble(0.05, 0.45);
    stefanNumber = logUniform(random, 0.003, 0.6);
    duration = typed(growth * (2 * start + growth) / (2 * medium.diffusivity() * stefanNumber));
    scenario = Scenario.empty();
    twin = scenario;
    both("material", preset.name());
    both("plant.process", preset.solid() ? "freezing" : "melting");
    both("plant.length", length);
    both("plant.initial_interface", start);
    both("run.duration", duration);
    both("run.output_every", duration / 256);
    double heat = start > 0 ? profile() : 0;
    int drive = random.nextInt(10);
    if (drive < 5) {
      flux(start + heat);
    } else if (drive < 9) {
      wallTemperature();
    } else {
      setpoint(start + heat);
    }
    method();
    if (random.nextInt(10) == 0) {
      realPlant();
    }
  }

  private void both(String key, Object value) {
    scenario = scenario.with(key, value);
    twin = twin.with(key, value);
  }

  private void both(String key, Shape shape, String variable, double offset, double scale) {
    scenario = scenario.with(key, shape.formula(offset, scale, variable));
    twin = twin.with(key, shape.curve(offset, scale));
    onlyHeats &= !shape.changesSign();
  }

  private double kelvin(double scaled) {
    return typed(medium.temperature(scaled) - medium.temperature(0));
  }

  /** Returns the heat of the profile, as a length. */
  private double profile() {
    double melting = medium.temperature(0);
    double rise =
        random.nextInt(4) == 0
            ? 0
            : kelvin(Math.min(0.2, stefanNumber) * random.nextDouble(0.1, 1));
    double peak = medium.scaled(melting + rise);
    if (rise == 0 || random.nextInt(3) == 0) {
      both("plant.initial_profile", "linear");
      both("plant.initial_temperature", melting + rise);
      return peak * start / 2;
    }
    Shape shape = Shape.inSpace(random, start);
    both("plant.initial_profile", shape, "x", melting, rise);
    return peak * shape.integral().applyAsDouble(start);
  }

  private double delay() {
    double delay = random.nextInt(3) == 0 ? logUniform(random, 2e-3 * duration, 0.1 * duration) : 0;
    both("plant.delay", delay);
    return delay;
  }

  private void flux(double initialEnergy) {
    Shape shape = Shape.inTime(random, duration);
    double delay = delay();
    // No pulse is so strong that the wall gets much hotter than u = 1.
    double depth = Math.min(start + growth, Math.sqrt(medium.diffusivity() * shape.shortest()));
    double wish = growth / Math.max(1e-9, shape.integral().applyAsDouble(duration));
    double flux = typed(medium.flux(Math.min(wish, medium.diffusivity() / depth)));
    both("controller.type", "open-loop");
    both("controller.flux", shape, "t", 0, flux);
    energy =
        t ->
            initialEnergy
                + medium.speed(flux) * shape.integral().applyAsDouble(Math.max(0, t - delay));
  }

  private void wallTemperature() {
    Shape shape = Shape.inTime(random, duration);
    double base = random.nextBoolean() ? 0 : kelvin(0.1 * stefanNumber);
    both("plant.wall_temperature", shape, "t", medium.temperature(0) + base, kelvin(stefanNumber));
  }

  /** With its predictor, the law takes E to the target at its rate, one delay late. */
  private void setpoint(double initialEnergy) {
    double delay = delay();
    double target = typed(initialEnergy + growth);
    double rate = typed(random.nextDouble(1, 20) / duration);
    both("controller.type", "setpoint");
    both("controller.target", target);
    both("controller.rate", rate);
    energy = t -> target + (initialEnergy - target) * Math.exp(-rate * Math.max(0, t - delay));
  }

  /** Leaves the paper's plant, and with it the exact heat. */
  private void realPlant() {
    energy = null;
    double melting = medium.temperature(0);
    Material material = medium.material();
    switch (random.nextInt(4)) {
      case 0 -> {
        both("far_phase.conductivity", typed(material.conductivity() * random.nextDouble(0.3, 3)));
        both("far_phase.heat_capacity", typed(material.heatCapacity() * random.nextDouble(0.5, 2)));
        both(
            "far_phase.initial_temperature",
            melting - kelvin(stefanNumber * random.nextDouble(0, 0.3)));
        both("far_phase.initial_profile", "linear");
      }
      case 1 -> {
        both("plant.geometry", random.nextBoolean() ? "cylinder" : "sphere");
        both("plant.direction", "outward");
        both("plant.radius", typed(length * random.nextDouble(0.2, 2)));
      }
      case 2 -> both("plant.regrow", true);
      default -> {
        double slope = 0.3 / Math.abs(kelvin(1));
        both(
            "material.conductivity",
            material.conductivity() + "*(1 + " + slope + "*abs(T - " + melting + "))");
      }
    }
    onlyHeats &= scenario.get("far_phase.conductivity").isEmpty();
  }

  private void method() {
    int solver = random.nextInt(10);
    if (solver >= 6) {
      scenario = scenario.with("solver.type", solver < 8 ? "finite-difference" : "enthalpy");
    }
    if (random.nextInt(5) == 0) {
      scenario =
          scenario.with(
              "solver.nodes", solver < 6 ? random.nextInt(6, 33) : random.nextInt(20, 150));
    }
    int time = random.nextInt(20);
    if (time < 5) {
      scenario =
          scenario.with(
              "integrator.tolerance", Math.pow(10, -random.nextInt(3, solver < 6 ? 12 : 9)));
    } else if (time == 5 && start > 0) {
      scenario =
          scenario
              .with("integrator.type", random.nextBoolean() ? "sdirk2" : "backward-euler")
              .with("integrator.step", typed(duration / random.nextInt(200, 2000)));
    }
  }
}
