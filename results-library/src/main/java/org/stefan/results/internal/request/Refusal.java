package org.stefan.results.internal.request;

import java.util.List;
import java.util.function.Supplier;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Problem;

/** Blames an option for bad input. */
public final class Refusal {
  private Refusal() {}

  public static InvalidScenarioException of(String option, String message) {
    return of(option, "", "", message);
  }

  /** Also names the key that the option is about, and its value. Either may be empty. */
  public static InvalidScenarioException of(
      String option, String key, String value, String message) {
    return new InvalidScenarioException(List.of(new Problem(option, key, value, message)));
  }

  /** Returns a count, unless it is below 1 or above the most. */
  public static int unlessWithin(String option, int count, int most) {
    if (count < 1 || count > most) {
      throw of(option, "must be from 1 to " + most + ", not " + count);
    }
    return count;
  }

  /** Makes use of an option's value, and turns an objection to it into a refusal. */
  public static <T> T checked(String option, Supplier<T> use) {
    try {
      return use.get();
    } catch (IllegalArgumentException e) {
      throw of(option, String.valueOf(e.getMessage()));
    }
  }
}
