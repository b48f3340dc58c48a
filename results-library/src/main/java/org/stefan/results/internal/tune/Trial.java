package org.stefan.results.internal.tune;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * One setting, run with each seed.
 *
 * @param values of the free keys
 * @param marks one for each seed
 */
record Trial(List<Double> values, List<Goal.Mark> marks) {
  /** Fewer lost runs always win: no figure makes up for one. */
  static final Comparator<Trial> BEST_FIRST =
      Comparator.comparingInt(Trial::lost).thenComparingDouble(Trial::cost);

  private Stream<Goal.Mark> kept() {
    return marks.stream().filter(mark -> mark.failure().isEmpty());
  }

  int lost() {
    return marks.size() - (int) kept().count();
  }

  boolean allLost() {
    return lost() == marks.size();
  }

  /** Returns the mean cost of the runs that were not lost or, if all were, of those. */
  double cost() {
    return (allLost() ? marks.stream() : kept())
        .mapToDouble(Goal.Mark::cost)
        .average()
        .orElseThrow();
  }

  /** Returns the mean figure of the runs that were not lost, or NaN. */
  double value() {
    return kept().mapToDouble(Goal.Mark::value).average().orElse(Double.NaN);
  }

  /** Returns why the first lost run was lost, or nothing. */
  String failure() {
    return marks.stream()
        .map(Goal.Mark::failure)
        .filter(why -> !why.isEmpty())
        .findFirst()
        .orElse("");
  }
}
