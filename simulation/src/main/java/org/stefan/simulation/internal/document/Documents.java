package org.stefan.simulation.internal.document;

import org.stefan.input.internal.scenario.Document;
import org.stefan.simulation.Scenario;

/** Goes between a scenario and its document. */
public final class Documents {
  private Documents() {}

  public static Document of(Documented<?> scenario) {
    return scenario.settings;
  }

  public static Scenario scenario(Document document) {
    Documented<Scenario> any = Scenario.empty();
    return any.maker.apply(document);
  }
}
