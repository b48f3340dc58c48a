package org.stefan.results.internal.request;

import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;

/** The seed of the noise, over which a setting is repeated. */
public final class Seeds {
  public static final String KEY = "conditions.seed";

  private Seeds() {}

  /** Returns whether another seed would change the run. */
  public static boolean matter(Simulation simulation) {
    Scenario scenario = simulation.scenario();
    return scenario.keys().stream()
        .filter(key -> key.matches("conditions\\.\\w+_noise"))
        .anyMatch(key -> Double.parseDouble(scenario.get(key).orElseThrow()) > 0);
  }

  public static int of(Simulation simulation) {
    return Integer.parseInt(simulation.scenario().get(KEY).orElse("0"));
  }
}
