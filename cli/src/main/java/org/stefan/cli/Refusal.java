package org.stefan.cli;

import java.util.List;
import java.util.function.Supplier;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Problem;

/** Blames an option for bad input. */
final class Refusal {
  private Refusal() {}

  static InvalidScenarioException of(String option, String message) {
    return new InvalidScenarioException(List.of(new Problem(option, "", "", message)));
  }

  /** Hands an option's value to the library, and turns its objection into a refusal. */
  static <T> T checked(String option, Supplier<T> use) {
    try {
      return use.get();
    } catch (IllegalArgumentException e) {
      throw of(option, String.valueOf(e.getMessage()));
    }
  }
}
