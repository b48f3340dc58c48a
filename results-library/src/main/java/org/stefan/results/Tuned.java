package org.stefan.results;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stefan.results.internal.tune.Search;
import org.stefan.simulation.Scenario;

/** The best setting that a {@link Tuner} found. */
public final class Tuned {
  private final Search search;

  Tuned(Search search) {
    this.search = search;
  }

  /** Returns each free key's value in SI units, or none if not one setting was run. */
  public Map<String, Double> values() {
    return Collections.unmodifiableMap(search.values());
  }

  /** Returns the scenario with those values, unless no valid setting was run. */
  public Optional<Scenario> scenario() {
    return search.scenario();
  }

  /** Returns the metric's mean over the seeds, or the misfit, unless every run was lost. */
  public OptionalDouble best() {
    return search.value();
  }

  /** Returns how many of the best setting's runs were lost. */
  public int lostRuns() {
    return search.lostRuns();
  }

  /** Returns each fitted value's standard error: infinity if the data do not fix it. */
  public Map<String, Double> standardErrors() {
    return Collections.unmodifiableMap(search.errors());
  }

  /** Returns how many runs were made. */
  public int runs() {
    return search.runs();
  }

  /** Returns whether the search ran to its end, and was not interrupted. */
  public boolean finished() {
    return search.finished();
  }
}
