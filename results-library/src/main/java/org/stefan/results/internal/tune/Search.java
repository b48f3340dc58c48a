package org.stefan.results.internal.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.stefan.results.internal.files.Provenance;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Scenario;

/** One search from start to end, with what it has found so far. */
public final class Search {
  /**
   * How much a search may do.
   *
   * @param settings how many may be tried
   * @param seeds how many noise seeds each is run with
   * @param seed selects the path of the search
   * @param threads how many runs go side by side
   */
  public record Effort(int settings, int seeds, long seed, int threads) {}

  final Space space;
  final Goal goal;
  final Effort effort;
  final Provenance provenance;
  List<Trial> trials = List.of();
  @Nullable Trial best;
  @Nullable Trial recheck;
  @Nullable Uncertainty uncertainty;
  private int runs;
  private boolean finished;

  public Search(Space space, Goal goal, Effort effort) {
    this.space = space;
    this.goal = goal;
    this.effort = effort;
    provenance = Provenance.of(space.stefan);
  }

  /**
   * Searches until the runs are spent or the thread is interrupted. Each better setting goes to the
   * folder at once, so that even a process that is killed leaves its best.
   */
  public void run(ResultFolder folder, DoubleConsumer progress) {
    try (Trials all =
        new Trials(
            space,
            goal,
            effort.seeds,
            effort.settings,
            effort.threads,
            soFar -> follow(soFar, folder, progress))) {
      untilSpent(() -> goal.search(all, effort.seed));
      untilSpent(() -> conclude(all));
      trials = all.all();
      runs = all.runs();
      finished = !all.interrupted();
    }
  }

  private static void untilSpent(Runnable work) {
    try {
      work.run();
    } catch (Trials.Spent spent) {
      // What was found so far stands.
    }
  }

  private void follow(Trials soFar, ResultFolder folder, DoubleConsumer progress) {
    Trial leader = soFar.best().orElseThrow();
    runs = soFar.runs();
    if (best == null || !leader.values().equals(best.values())) {
      best = leader;
      TuneFiles.writeBest(this, folder);
      folder.commit();
    }
    progress.accept((double) soFar.count() / effort.settings);
  }

  private void conclude(Trials all) {
    if (all.interrupted() || best == null || best.allLost()) {
      return;
    }
    if (goal instanceof FitGoal fit) {
      uncertainty = new Uncertainty(all, fit, best);
    } else if (effort.seeds > 1) {
      recheck = all.recheck(best.values());
    }
  }

  /** Returns whether the search ran to its end. */
  public boolean finished() {
    return finished;
  }

  /** Returns whether it did so, and found a setting of which no run is lost. */
  public boolean succeeded() {
    return finished && best != null && best.lost() == 0;
  }

  public int runs() {
    return runs;
  }

  public int lostRuns() {
    return best == null ? 0 : best.lost();
  }

  /** Returns the best values by key, or none if nothing has been run. */
  public Map<String, Double> values() {
    return best == null ? Map.of() : space.named(best.values());
  }

  public OptionalDouble value() {
    return best == null || best.allLost()
        ? OptionalDouble.empty()
        : OptionalDouble.of(best.value());
  }

  public Map<String, Double> errors() {
    return uncertainty == null ? Map.of() : uncertainty.errors;
  }

  /** Returns the best scenario with its defaults filled in, if there is one and it is valid. */
  public Optional<Scenario> scenario() {
    try {
      return Optional.ofNullable(best)
          .map(trial -> space.stefan.prepare(space.scenario(trial.values())).scenario());
    } catch (InvalidScenarioException refused) {
      return Optional.empty();
    }
  }

  private Optional<Trial> nearestLoss() {
    if (best == null || best.lost() > 0) {
      return Optional.empty();
    }
    double[] point = space.point(best.values());
    return trials.stream()
        .filter(
            trial ->
                trial.lost() > 0
                    && MathArrays.distanceInf(space.point(trial.values()), point) < 0.01)
        .findFirst();
  }

  /** Returns what gives cause to doubt the result. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(uncertainty == null ? List.of() : uncertainty.warnings);
    for (int i = 0; best != null && !best.allLost() && i < space.size(); i++) {
      FreeKey free = space.keys.get(i);
      double value = best.values().get(i);
      double share = free.share(value);
      if (share < 1e-3 || share > 1 - 1e-3) {
        warnings.add(
            free.key()
                + " is at the end of its range, "
                + free.text(share < 0.5 ? free.low() : free.high())
                + ": a wider one may do better");
      }
    }
    nearestLoss()
        .ifPresent(
            lost ->
                warnings.add(
                    "the best setting is at an edge, so do not round it: one within 1% of the ranges is lost ("
                        + lost.failure()
                        + ")"));
    if (recheck != null && recheck.lost() > 0) {
      warnings.add(
          "with "
              + effort.seeds
              + " other seeds the best setting loses "
              + recheck.lost()
              + ": it is near the edge; raise --seeds");
    }
    List<Trial> refused =
        trials.stream().filter(trial -> trial.failure().startsWith(Trials.REFUSED)).toList();
    if (!refused.isEmpty()) {
      warnings.add(
          refused.size() + " of " + trials.size() + " settings were " + refused.get(0).failure());
    }
    if (trials.size() > 1
        && trials.stream().allMatch(trial -> trial.value() == trials.get(0).value())) {
      warnings.add("the free keys do not change " + goal.name());
    }
    return warnings;
  }
}
