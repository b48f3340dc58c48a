package org.stefan.results.internal.tune;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Problem;
import org.stefan.simulation.Run;
import org.stefan.simulation.Simulation;

/**
 * Runs settings on several threads, and remembers each. Results are taken in the order asked for,
 * so the number of threads changes nothing.
 */
public final class Trials implements AutoCloseable {
  static final String REFUSED = "refused: ";

  /** Ends a search: its runs are used up, or its thread was interrupted. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  final Space space;
  final int seeds;

  /** How many settings may be tried. */
  final int allowed;

  private final Goal goal;
  private final Consumer<Trials> onTrial;
  private final ExecutorService pool;
  private final Set<Run> underWay = ConcurrentHashMap.newKeySet();
  private final Map<List<Double>, Trial> done = new LinkedHashMap<>();
  private @Nullable Trial best;
  private int runs;
  private volatile boolean interrupted;

  Trials(Space space, Goal goal, int seeds, int allowed, int threads, Consumer<Trials> onTrial) {
    this.space = space;
    this.goal = goal;
    this.seeds = seeds;
    this.allowed = allowed;
    this.onTrial = onTrial;
    pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(work, "stefan-tune");
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Tries the scenario's own setting, and so many more that are spread over the ranges. */
  List<Trial> explore(int count, long seed) {
    List<List<Double>> settings = new ArrayList<>();
    space.own().ifPresent(settings::add);
    space.spread(count, seed).forEach(point -> settings.add(space.values(point)));
    return run(settings).stream().distinct().sorted(Trial.BEST_FIRST).toList();
  }

  /**
   * Returns the trial of each setting. If there are not enough runs left, it uses them and throws.
   */
  List<Trial> run(List<List<Double>> settings) {
    List<List<Double>> fresh =
        settings.stream().distinct().filter(values -> !done.containsKey(values)).toList();
    List<List<Double>> taken = fresh.subList(0, Math.min(fresh.size(), allowed - done.size()));
    List<List<Future<Goal.Mark>>> started = taken.stream().map(values -> start(values, 0)).toList();
    for (int i = 0; i < taken.size(); i++) {
      Trial trial = await(taken.get(i), started.get(i));
      done.put(trial.values(), trial);
      best = best == null || Trial.BEST_FIRST.compare(trial, best) < 0 ? trial : best;
      onTrial.accept(this);
    }
    if (taken.size() < fresh.size()) {
      throw new Spent();
    }
    return settings.stream().map(values -> find(values).orElseThrow()).toList();
  }

  /** Returns the trial of each setting after the search, whose runs they do not count against. */
  List<Trial> afterwards(List<List<Double>> settings) {
    List<List<Future<Goal.Mark>>> started =
        settings.stream()
            .map(
                values ->
                    done.containsKey(values) ? List.<Future<Goal.Mark>>of() : start(values, 0))
            .toList();
    return IntStream.range(0, settings.size())
        .mapToObj(
            i -> find(settings.get(i)).orElseGet(() -> await(settings.get(i), started.get(i))))
        .toList();
  }

  /** Runs a setting with as many seeds that the search never saw. */
  Trial recheck(List<Double> values) {
    return await(values, start(values, seeds));
  }

  private List<Future<Goal.Mark>> start(List<Double> values, int firstSeed) {
    return IntStream.range(firstSeed, firstSeed + seeds)
        .mapToObj(repeat -> pool.submit(() -> mark(values, repeat)))
        .toList();
  }

  private Goal.Mark mark(List<Double> values, int repeat) {
    Simulation simulation;
    try {
      simulation = space.prepare(values, repeat);
    } catch (InvalidScenarioException e) {
      Problem problem = e.problems().get(0);
      return Goal.Mark.lost(REFUSED + problem.key() + " " + problem.message(), 1);
    }
    Run run = simulation.start();
    underWay.add(run);
    try {
      if (interrupted) {
        run.cancel();
      }
      return goal.judge(simulation, run);
    } finally {
      underWay.remove(run);
    }
  }

  private Trial await(List<Double> values, List<Future<Goal.Mark>> started) {
    List<Goal.Mark> marks = new ArrayList<>();
    try {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      for (Future<Goal.Mark> mark : started) {
        marks.add(mark.get());
      }
    } catch (InterruptedException e) {
      interrupted = true;
      throw new Spent();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    }
    runs += marks.size();
    return new Trial(values, marks);
  }

  Optional<Trial> find(List<Double> values) {
    return Optional.ofNullable(done.get(values));
  }

  Optional<Trial> best() {
    return Optional.ofNullable(best);
  }

  List<Trial> all() {
    return List.copyOf(done.values());
  }

  int count() {
    return done.size();
  }

  int runs() {
    return runs;
  }

  boolean interrupted() {
    return interrupted;
  }

  @Override
  public void close() {
    pool.shutdownNow();
    underWay.forEach(Run::cancel);
  }
}
