package org.stefan.simulation.tasks;

import java.util.Set;
import org.stefan.simulation.Scenario;

/** Splits a scenario into its law and the rest. */
final class LawSections {
  private static final Set<String> LAW =
      Set.of("observer", "probe", "estimator", "controller", "trigger", "safety");

  private LawSections() {}

  static String of(String key) {
    return key.contains(".") ? key.substring(0, key.indexOf('.')) : key;
  }

  static boolean has(Scenario scenario, String section) {
    return scenario.keys().stream().anyMatch(key -> of(key).equals(section));
  }

  static Scenario withoutLaw(Scenario scenario) {
    return keep(scenario, false).without("sweep");
  }

  static Scenario law(Scenario scenario) {
    return keep(scenario, true);
  }

  private static Scenario keep(Scenario scenario, boolean law) {
    Scenario kept = scenario;
    for (String key : scenario.keys()) {
      kept = isLaw(of(key)) == law ? kept : kept.without(of(key));
    }
    return kept;
  }

  static boolean isLaw(String section) {
    return LAW.contains(section);
  }
}
