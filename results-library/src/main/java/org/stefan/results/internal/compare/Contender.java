package org.stefan.results.internal.compare;

import java.util.List;
import org.stefan.simulation.Simulation;

/**
 * One line of a comparison.
 *
 * @param name what the table and the plots call it
 * @param values its cells under the varied keys of {@code results.csv}, but for the seed
 * @param runs one for each seed; only one if it meets no noise
 */
record Contender(String name, List<String> values, List<Simulation> runs) {
  Simulation first() {
    return runs.get(0);
  }
}
