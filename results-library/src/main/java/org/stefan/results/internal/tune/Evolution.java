package org.stefan.results.internal.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.Well19937c;
import org.hipparchus.util.MathArrays;

/**
 * Spreads settings over the ranges, runs CMA-ES from the best few that lie apart, and lets the best
 * of those searches go on. CMA-ES only ranks, so it bears the jumps of a settling time and the edge
 * of a loss.
 */
final class Evolution {
  /** Shares of all the settings: for the spread, for each search, and up to the last two stages. */
  private static final double SPREAD = 0.25;

  private static final double EACH = 0.2;
  private static final double BEFORE_LAST = 0.65;
  private static final double BEFORE_POLISH = 0.85;
  private static final double FINEST = 1e-7;

  private static final double APART = 0.25;
  private static final double WIDEST = 0.2;

  /** This share of each range stands for its end, so that an end can be met exactly. */
  private static final double RIM = 0.02;

  private static final int MOST_GENERATIONS = 150;
  private static final int MOST_SEARCHES = 1000;

  /** Breaks off the optimiser when it has asked for a whole generation that is not yet run. */
  private static final class Unknown extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Trials trials;
  private final Space space;
  private final long seed;
  private final int population;
  private int searches;
  private double centre;
  private double scale = 1;

  Evolution(Trials trials, long seed) {
    this.trials = trials;
    this.seed = seed;
    space = trials.space;
    population = 6 + 2 * (int) Math.ceil(Math.log(space.size()));
  }

  void run() {
    List<Trial> spread = trials.explore((int) Math.ceil(SPREAD * trials.allowed), seed);
    double[] costs =
        spread.stream()
            .filter(trial -> !trial.allLost())
            .mapToDouble(Trial::cost)
            .sorted()
            .toArray();
    if (costs.length > 0) {
      centre = costs[0];
      scale =
          Math.max(Math.max(costs[costs.length / 2] - centre, Math.abs(centre)), Double.MIN_NORMAL);
    }
    // A search starts as wide as the gaps that the spread has left.
    double wide = Math.min(WIDEST, Math.pow(spread.size(), -1.0 / space.size()));
    List<double[]> starts = new ArrayList<>();
    Runnable leader = () -> {};
    for (Trial trial : spread) {
      double[] start = space.point(trial.values());
      if (trials.count() + population < BEFORE_LAST * trials.allowed
          && trial.lost() == spread.get(0).lost()
          && starts.stream().allMatch(other -> MathArrays.distance(other, start) > APART)) {
        starts.add(start);
        int search = searches++;
        Optional<Trial> before = trials.best();
        evolve(
            search,
            start,
            wide,
            Math.min(trials.count() + EACH * trials.allowed, BEFORE_LAST * trials.allowed));
        if (!trials.best().equals(before)) {
          leader = () -> evolve(search, start, wide, BEFORE_POLISH * trials.allowed);
        }
      }
    }
    leader.run();
    // With whole numbers there may be nothing left to try.
    for (int before = -1; trials.count() > before && searches < MOST_SEARCHES; ) {
      before = trials.count();
      evolve(
          searches++,
          space.point(trials.best().orElseThrow().values()),
          wide / 4,
          BEFORE_POLISH * trials.allowed);
    }
    polish(wide / 8);
  }

  /** Steps along each key from the best, and halves the step whenever none gains. */
  private void polish(double first) {
    for (double step = first; step > FINEST; ) {
      List<Double> best = trials.best().orElseThrow().values();
      List<List<Double>> around = new ArrayList<>();
      for (int i = 0; i < 2 * space.size(); i++) {
        double[] moved = space.point(best);
        moved[i / 2] += i % 2 == 0 ? step : -step;
        around.add(space.values(moved));
      }
      trials.run(around);
      step /= trials.best().orElseThrow().values().equals(best) ? 2 : 1;
    }
  }

  /**
   * Hipparchus asks for one value at a time. To run a generation on all cores, the optimiser is
   * replayed from its seed on the values that are known, up to the first generation that is not.
   */
  private void evolve(int search, double[] start, double sigma, double until) {
    long ownSeed = 1_000_003 * seed + search;
    while (trials.count() < until) {
      List<List<Double>> wanted = new ArrayList<>();
      try {
        replay(start, sigma, ownSeed, wanted);
        return;
      } catch (Unknown generation) {
        trials.run(wanted);
      }
    }
  }

  private void replay(double[] start, double sigma, long ownSeed, List<List<Double>> wanted) {
    double[] sigmas = new double[start.length];
    Arrays.fill(sigmas, sigma);
    int[] asked = {0};
    ObjectiveFunction fitness =
        new ObjectiveFunction(
            point -> {
              List<Double> values =
                  space.values(Arrays.stream(point).map(Evolution::fold).toArray());
              Optional<Trial> known = trials.find(values);
              if (known.isEmpty()) {
                wanted.add(values);
              }
              // The start is asked for first, and then come the generations.
              if (asked[0]++ % population == 0 && !wanted.isEmpty()) {
                throw new Unknown();
              }
              return known.map(this::fitness).orElse(0.0);
            });
    new CMAESOptimizer(MOST_GENERATIONS, 0, true, 0, 0, new Well19937c(ownSeed), false, null)
        .optimize(
            MaxEval.unlimited(),
            fitness,
            GoalType.MINIMIZE,
            new InitialGuess(
                Arrays.stream(start).map(share -> RIM + share * (1 - 2 * RIM)).toArray()),
            SimpleBounds.unbounded(start.length),
            new CMAESOptimizer.Sigma(sigmas),
            new CMAESOptimizer.PopulationSize(population));
  }

  /** Mirrors the whole line onto the shares. */
  private static double fold(double position) {
    return (Math.abs(Math.IEEEremainder(position, 2)) - RIM) / (1 - 2 * RIM);
  }

  /** Orders trials as {@link Trial#BEST_FIRST} does, by one positive number. */
  private double fitness(Trial trial) {
    double cost = trial.allLost() ? trial.cost() : Math.atan((trial.cost() - centre) / scale);
    return 2 + 4 * trial.lost() + cost;
  }
}
