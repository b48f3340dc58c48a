package org.stefan.simulation.internal.problem;

import java.util.List;
import java.util.function.Supplier;
import org.stefan.input.internal.scenario.Document;
import org.stefan.input.internal.scenario.Remark;
import org.stefan.input.internal.scenario.UnreadableException;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Problem;

/** Turns the reader's remarks into the public {@link Problem}. */
public final class Problems {
  private Problems() {}

  /** Returns a problem at the place where a key was set. */
  public static Problem at(Document document, String key, String message) {
    return of(document.problem(key, message));
  }

  /** Returns what the reader found wrong with a document. */
  public static List<Problem> in(Document document) {
    return document.problems().stream().map(Problems::of).toList();
  }

  /** Reads a document, or throws {@link InvalidScenarioException}. */
  public static Document reading(Supplier<Document> reader) {
    try {
      return reader.get();
    } catch (UnreadableException e) {
      throw new InvalidScenarioException(List.of(of(e.remark())));
    }
  }

  private static Problem of(Remark remark) {
    return new Problem(remark.place(), remark.key(), remark.value(), remark.message());
  }
}
