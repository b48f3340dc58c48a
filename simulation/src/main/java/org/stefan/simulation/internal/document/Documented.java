package org.stefan.simulation.internal.document;

import java.util.function.Function;
import org.stefan.input.internal.scenario.Document;

/** What a scenario is made of. Java has no access level between a package and the world. */
public abstract class Documented<T> {
  final Document settings;
  final Function<Document, T> maker;

  /** Takes the settings with their places, and what makes a scenario of other settings. */
  protected Documented(Document settings, Function<Document, T> maker) {
    this.settings = settings;
    this.maker = maker;
  }
}
