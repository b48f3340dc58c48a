package org.stefan.results.internal.request;

import java.util.List;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.sweep.Findings;

/** What checking found, short of mistakes. */
public final class Advice {
  private Advice() {}

  /**
   * Returns each warning once, and the notes that hold for all: a key that one of them uses is no
   * surprise.
   */
  public static Findings on(List<Simulation> all) {
    return new Findings(
        all.stream().flatMap(one -> one.warnings().stream()).distinct().toList(),
        all.stream()
            .limit(1)
            .flatMap(first -> first.notes().stream())
            .filter(note -> all.stream().allMatch(one -> one.notes().contains(note)))
            .toList());
  }
}
