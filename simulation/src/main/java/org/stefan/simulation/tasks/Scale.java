package org.stefan.simulation.tasks;

import java.util.List;
import java.util.Map;
import org.stefan.api.Material;
import org.stefan.api.Service;
import org.stefan.input.internal.scenario.Document;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Problem;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.internal.document.Documents;
import org.stefan.simulation.tasks.internal.LawSections;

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
      String section = Document.sectionOf(key);
      boolean lacking =
          key.equals("run.duration")
              ? scenario.get(key).isEmpty()
              : List.of("material", "plant").contains(section)
                  && !Documents.of(scenario).has(section);
      rig = lacking ? rig.set(key + "=" + paper.get(key).orElseThrow()) : rig;
    }
    rig = rig.with("controller", Map.of("type", "open-loop", "flux", 0));
    Simulation idle = stefan.prepare(rig);
    double length = idle.length();
    double curvature =
        idle.optimizer(0).isEmpty()
            ? -1 / (length * length)
            : curvature(idle, idle.optimizer(0).getAsDouble());
    return new Scale(length, idle.duration(), curvature, idle.medium().material());
  }

  private static double curvature(Simulation idle, double extremum) {
    double inside = Math.max(1e-3 * idle.length(), Math.min(extremum, 0.999 * idle.length()));
    double found = idle.start().part(Service.MAP).orElseThrow().curvature(inside, 0);
    if (found == 0 || !Double.isFinite(found)) {
      throw new InvalidScenarioException(
          List.of(new Problem("map", "", "", "has no curvature at an extremum inside the bar")));
    }
    return found;
  }
}
