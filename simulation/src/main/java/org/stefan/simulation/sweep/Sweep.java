package org.stefan.simulation.sweep;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.stefan.api.Parameter;
import org.stefan.input.internal.scenario.Setting;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Run;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.Summary;
import org.stefan.simulation.internal.accuracy.ErrorCheck;
import org.stefan.simulation.internal.sweep.Check;
import org.stefan.simulation.internal.sweep.Design;
import org.stefan.simulation.internal.sweep.DesignReader;
import org.stefan.simulation.internal.sweep.Workers;

/**
 * The runs that a scenario's {@code sweep} section asks for. Immutable and thread-safe. A run's
 * number alone decides its settings, and so its result, wherever and whenever it is run.
 *
 * <pre>{@code
 * Sweep sweep = Sweep.of(Stefan.create(), Scenario.read(file));
 * sweep.check(2);
 * sweep.run(IntStream.range(0, sweep.size()), 2, row -> System.out.println(row));
 * }</pre>
 */
public final class Sweep {
  private static final double CHECKED_SHARE = 0.02;
  private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

  private final Stefan stefan;
  private final Scenario scenario;
  private final Design design;

  private Sweep(Stefan stefan, Scenario scenario, Design design) {
    this.stefan = stefan;
    this.scenario = scenario;
    this.design = design;
  }

  /**
   * Reads the {@code sweep} section. The runs themselves are left to {@link #check}.
   *
   * @throws InvalidScenarioException with every problem found
   */
  public static Sweep of(Stefan stefan, Scenario scenario) {
    return new Sweep(stefan, scenario, DesignReader.read(stefan, scenario));
  }

  /** Returns the keys of the section, beside {@code grid}, {@code random} and {@code sobol}. */
  public static List<Parameter<?>> keys() {
    return DesignReader.OPTIONS;
  }

  /** Returns the number of runs. */
  public int size() {
    return design.size();
  }

  /** Returns the varied keys: the grid's, the sampled ones, then the seed of the repeats. */
  public List<Dimension> dimensions() {
    return List.copyOf(design.variations());
  }

  /** Returns a run's value for each of the {@link #dimensions}, as a scenario would give it. */
  public List<String> values(int run) {
    return design.settings(run).stream().map(Setting::text).toList();
  }

  /** Returns how many noise seeds each setting is run with: 1 unless the seed is varied. */
  public int repeats() {
    return design.repeats();
  }

  /** Returns the run that is one of the {@link #repeats} of a setting. Both count from 0. */
  public int runOf(int setting, int repeat) {
    return design.runOf(setting, repeat);
  }

  /** Returns what {@code sweep.minimize} or {@code sweep.maximize} chose, if either did. */
  public Optional<Ranking> ranking() {
    return design.ranking();
  }

  /** Returns the scenario of the whole sweep. */
  public Scenario scenario() {
    return scenario;
  }

  /** Returns the scenario of one run, which gives that run's numbers when run alone. */
  public Scenario scenario(int run) {
    return design.scenario(run);
  }

  /**
   * Checks the runs as {@link Stefan#prepare} would: all of them, or in a sweep of more than
   * 100,000 settings that many.
   *
   * @throws InvalidScenarioException with every problem found
   */
  public Findings check(int threads) {
    return new Check(stefan, design).of(threads);
  }

  /**
   * Runs the given runs, and returns when all have ended. Every run gives a row, even if a part
   * throws or never returns. The consumer gets one row at a time, in the order of finishing; what
   * it throws ends the sweep and is thrown on. The first run, the last and one in fifty are checked
   * against a finer solution, and have {@code interface_error}.
   *
   * @throws SweepException if this thread is interrupted, or too many parts cannot be stopped
   */
  public void run(IntStream runs, int threads, Consumer<Row> consumer) {
    new Workers(this::solve, design.stepTimeout(), consumer).complete(runs, threads);
  }

  private Summary solve(int run, Consumer<IntSupplier> progress) {
    Simulation simulation = stefan.prepare(scenario(run));
    Consumer<Run> follow = started -> progress.accept(started::steps);
    if (isChecked(run)) {
      return new ErrorCheck(stefan, simulation, follow).afterwards(List.of()).summary();
    }
    Run solver = simulation.start();
    follow.accept(solver);
    return solver.finish();
  }

  /** Picks both ends, where settings are extreme, and a scatter that follows no key's levels. */
  private boolean isChecked(int run) {
    return run == 0 || run == size() - 1 || (run * GOLDEN_RATIO) % 1 < CHECKED_SHARE;
  }
}
