package org.stefan.results.internal.score;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.tasks.Task;
import org.stefan.simulation.tasks.Tier;
import org.stefan.simulation.tasks.Verdict;

/** One law's verdicts, in the order of the tasks. */
public record Scorecard(Entrant entrant, List<Task> tasks, List<Verdict> verdicts) {
  /** Runs every law on every task, on all cores. */
  public static List<Scorecard> of(
      Stefan stefan, List<Entrant> entrants, List<Task> tasks, DoubleConsumer progress) {
    int size = tasks.size();
    Verdict[] all = new Verdict[entrants.size() * size];
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    // Runs differ in cost by decades, so each worker takes the next one, not a share of them.
    IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .forEach(
            worker -> {
              for (int i = next.getAndIncrement(); i < all.length; i = next.getAndIncrement()) {
                all[i] = entrants.get(i / size).run(stefan, tasks.get(i % size));
                progress.accept((double) done.incrementAndGet() / all.length);
              }
            });
    List<Scorecard> cards = new ArrayList<>();
    for (int i = 0; i < entrants.size(); i++) {
      cards.add(
          new Scorecard(entrants.get(i), tasks, List.of(all).subList(i * size, (i + 1) * size)));
    }
    return cards;
  }

  public String name() {
    return entrant.name();
  }

  List<Tier> tiers() {
    return tasks.stream().map(Task::tier).distinct().toList();
  }

  Tally tally() {
    return Tally.of(verdicts);
  }

  Tally tally(Tier tier) {
    return Tally.of(
        IntStream.range(0, tasks.size())
            .filter(i -> tasks.get(i).tier() == tier)
            .mapToObj(verdicts::get)
            .toList());
  }

  /** Returns in how many tasks this law found the peak and the other did not. */
  int wins(Scorecard other) {
    return (int)
        IntStream.range(0, tasks.size())
            .filter(i -> verdicts.get(i).found() && !other.verdicts.get(i).found())
            .count();
  }

  /** Returns the chance of so uneven a split between equal laws: McNemar's exact test. */
  static double chance(int wins, int losses) {
    return wins + losses == 0
        ? 1
        : Math.min(
            1,
            2
                * new BinomialDistribution(wins + losses, 0.5)
                    .cumulativeProbability(Math.min(wins, losses)));
  }
}
