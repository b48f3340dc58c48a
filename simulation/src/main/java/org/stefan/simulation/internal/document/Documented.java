package org.stefan.simulation.internal.document;

import org.stefan.input.internal.scenario.Document;

/** What a scenario is made of. Java has no access level between a package and the world. */
public abstract class Documented<T> {
  /** Returns the settings with their places. */
  protected abstract Document document();

  /** Returns a scenario of other settings. */
  protected abstract T of(Document document);
}
