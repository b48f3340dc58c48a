package org.stefan.simulation;

import org.stefan.input.internal.scenario.Document;
import org.stefan.simulation.internal.assembly.Plan;
import org.stefan.simulation.internal.sweep.Insider;

/** Opens this package's wrappers to the sweep engine, and to nothing public. */
final class Insight extends Insider {
  static {
    install(new Insight());
  }

  private Insight() {}

  @Override
  public Document document(Scenario scenario) {
    return scenario.document();
  }

  @Override
  public Scenario scenario(Document document) {
    return new Scenario(document);
  }

  @Override
  public Plan plan(Simulation simulation) {
    return simulation.plan();
  }
}
