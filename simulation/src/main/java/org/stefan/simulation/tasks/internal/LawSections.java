package org.stefan.simulation.tasks.internal;

import java.util.Set;
import org.stefan.input.internal.scenario.Document;
import org.stefan.simulation.Scenario;

/** Splits a scenario into its law and the rest. */
public final class LawSections {
  private static final Set<String> LAW =
      Set.of("observer", "probe", "estimator", "controller", "trigger", "safety");

  private LawSections() {}

  /** Returns whether a key or section belongs to a law, and so is carried over to a task. */
  public static boolean holds(String key) {
    return LAW.contains(Document.sectionOf(key));
  }

  public static Scenario withoutLaw(Scenario scenario) {
    return keep(scenario, false).without("sweep");
  }

  public static Scenario law(Scenario scenario) {
    return keep(scenario, true);
  }

  private static Scenario keep(Scenario scenario, boolean law) {
    Scenario kept = scenario;
    for (String key : scenario.keys()) {
      kept = holds(key) == law ? kept : kept.without(Document.sectionOf(key));
    }
    return kept;
  }
}
