package org.stefan.simulation.tasks;

import java.util.List;
import java.util.Map;
import org.stefan.api.Material;
import org.stefan.simulation.Column;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Problem;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;

/**
 * The sizes against which a law's settings in metres, seconds, joules and units of y were chosen. A
 * task that is restated on this scale is the same task in other units.
 *
 * @param length the bar's, in m
 * @param duration the run's, in s
 * @param curvature the map's at its extremum, per m²; positive for a minimum
 * @param material gives the density, the latent heat and the melting temperature
 */
public record Scale(double length, double duration, double curvature, Material material) {
  /** Checks the sizes. */
  public Scale {
    if (!(length > 0 && duration > 0 && curvature != 0)
        || !Double.isFinite(length + duration + curvature)) {
      throw new IllegalArgumentException(
          "a scale needs a finite length and duration above 0, and a finite curvature other than 0");
    }
  }

  /**
   * Reads a scenario's scale. Where it lacks a material, a plant or a duration, the paper's case
   * stands in. Without a map the curvature is -1/L².
   *
   * @throws InvalidScenarioException if its rig is not valid, or its map has no curved extremum
   */
  public static Scale of(Stefan stefan, Scenario scenario) {
    Scenario rig = LawSections.withoutLaw(scenario);
    Scenario paper = Scenario.paper();
    for (String key : paper.keys()) {
      String section = LawSections.of(key);
      boolean lacking =
          key.equals("run.duration")
              ? scenario.get(key).isEmpty()
              : List.of("material", "plant").contains(section)
                  && !LawSections.has(scenario, section);
      rig = lacking ? rig.set(key + "=" + paper.get(key).orElseThrow()) : rig;
    }
    rig = rig.with("controller", Map.of("type", "open-loop", "flux", 0));
    Simulation idle = stefan.prepare(rig);
    double length = idle.length();
    double curvature =
        idle.optimizer(0).isEmpty()
            ? -1 / (length * length)
            : curvature(stefan, rig, idle, idle.optimizer(0).getAsDouble());
    return new Scale(length, idle.duration(), curvature, idle.medium().material());
  }

  /** Lets the exact estimator read the curvature, in a run that starts at the extremum. */
  private static double curvature(Stefan stefan, Scenario rig, Simulation idle, double extremum) {
    double length = idle.length();
    Scenario atExtremum =
        rig.without("conditions")
            .without("run")
            .with("run.duration", 1e-9)
            .with("estimator.type", "exact")
            .with("map.outside", "extend")
            .with("plant.initial_profile", "linear")
            .with("plant.initial_temperature", idle.medium().temperature(0))
            .with(
                "plant.initial_interface",
                Math.max(1e-3 * length, Math.min(extremum, 0.999 * length)));
    double[] found = {0};
    stefan.prepare(atExtremum).run(sample -> found[0] = sample.get(Column.HESSIAN));
    if (found[0] == 0 || !Double.isFinite(found[0])) {
      throw new InvalidScenarioException(
          List.of(new Problem("map", "", "", "has no curvature at an extremum inside the bar")));
    }
    return found[0];
  }
}
