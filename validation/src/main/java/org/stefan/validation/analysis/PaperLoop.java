package org.stefan.validation.analysis;

import java.util.ArrayList;
import java.util.List;
import org.stefan.api.Material;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.validation.internal.Keys;

/** A scenario less all that the paper's theory does not know. */
final class PaperLoop {
  /** Sections and keys, which are each left out by name. */
  private static final List<String> UNKNOWN =
      List.of(
          "conditions",
          "observer",
          "safety",
          "trigger",
          "far_phase",
          "far_end",
          "wall",
          "material.melting_range",
          "plant.front_flux",
          "plant.side_loss",
          "plant.ambient",
          "plant.geometry",
          "plant.direction",
          "plant.radius",
          "plant.regrow");

  final Scenario scenario;
  private final List<String> leftOut = new ArrayList<>();

  /** Starts from the scenario as written: its defaults would follow what is left out. */
  PaperLoop(Scenario written, Simulation given) {
    Scenario rest = written.without("measured");
    for (String name : UNKNOWN) {
      if (rest.keys().stream().anyMatch(key -> key.equals(name) || key.startsWith(name + "."))) {
        rest = rest.without(name);
        leftOut.add(name);
      }
    }
    Material material = given.medium().material();
    rest = constant(rest, given, "material.conductivity", material.conductivity());
    scenario = constant(rest, given, "material.heat_capacity", material.heatCapacity());
  }

  /** Sets a number too, since without its far phase a preset may give that of the other phase. */
  private Scenario constant(Scenario rest, Simulation given, String key, double atMeltingPoint) {
    if (Keys.number(given.scenario(), key).isEmpty()) {
      leftOut.add("the change of " + key + " with T");
    }
    return rest.with(key, atMeltingPoint);
  }

  /** Returns a note on what was left out, if anything was. */
  List<String> notes() {
    return leftOut.isEmpty()
        ? List.of()
        : List.of(
            "The average system, the claims and the steady errors leave out "
                + String.join(", ", leftOut)
                + ": the theory is about the ideal loop.");
  }
}
