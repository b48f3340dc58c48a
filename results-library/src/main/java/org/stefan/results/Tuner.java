package org.stefan.results;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.stefan.results.internal.files.ResultFolder;
import org.stefan.results.internal.request.Limits;
import org.stefan.results.internal.request.Refusal;
import org.stefan.results.internal.request.Seeds;
import org.stefan.results.internal.tune.FitGoal;
import org.stefan.results.internal.tune.Goal;
import org.stefan.results.internal.tune.MetricGoal;
import org.stefan.results.internal.tune.Search;
import org.stefan.results.internal.tune.Space;
import org.stefan.results.internal.tune.TuneFiles;
import org.stefan.results.internal.tune.TuneReport;
import org.stefan.simulation.Column;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.sweep.Findings;

/**
 * Finds the values of some keys that make a metric best, or that fit the scenario's {@code
 * measured} rows, as {@code stefan tune} does. Immutable. A faulty request is refused with an
 * {@link InvalidScenarioException}.
 *
 * <pre>{@code
 * Tuned tuned =
 *     Tuner.of(Stefan.create(), Scenario.paper(), List.of("controller.gain=-1..-0.01"))
 *         .minimize(Metric.LOST_OUTPUT)
 *         .run(Destination.fresh("gain"))
 *         .result();
 * }</pre>
 */
public final class Tuner {

  private static final int MOST_RUNS = 1_000_000;

  private static final Map<Metric, Column> FITTED =
      Map.of(Metric.MISFIT, Column.INTERFACE, Metric.WALL_MISFIT, Column.WALL_TEMPERATURE);

  private final Space space;
  private @Nullable MetricGoal metric;
  private int runs;
  private int seeds = Limits.USUAL_SEEDS;
  private long seed;
  private int threads = Runtime.getRuntime().availableProcessors();

  private Tuner(Space space) {
    this.space = space;
  }

  /** Takes each free key as {@code KEY=LOW..HIGH}. Unless a metric is chosen, the tuner fits. */
  public static Tuner of(Stefan stefan, Scenario scenario, List<String> free) {
    return new Tuner(new Space(stefan, scenario, free));
  }

  private Tuner changed(Consumer<Tuner> change) {
    Tuner copy = new Tuner(space);
    copy.metric = metric;
    copy.runs = runs;
    copy.seeds = seeds;
    copy.seed = seed;
    copy.threads = threads;
    change.accept(copy);
    return copy;
  }

  /** Returns a copy that makes a metric least. */
  public Tuner minimize(Metric chosen) {
    return changed(copy -> copy.metric = new MetricGoal(chosen, false));
  }

  /** Returns a copy that makes a metric greatest. */
  public Tuner maximize(Metric chosen) {
    return changed(copy -> copy.metric = new MetricGoal(chosen, true));
  }

  /** Returns a copy whose search makes at most so many runs. */
  public Tuner runs(int most) {
    return changed(copy -> copy.runs = Refusal.unlessWithin("--runs", most, MOST_RUNS));
  }

  /**
   * Returns a copy that runs each setting with so many seeds if there is noise. The default is 10.
   */
  public Tuner seeds(int count) {
    return changed(copy -> copy.seeds = Refusal.unlessWithin("--seeds", count, Limits.MOST_SEEDS));
  }

  /** Returns a copy whose search takes another path. The default is 0. */
  public Tuner seed(long ofSearch) {
    return changed(copy -> copy.seed = ofSearch);
  }

  /** Returns a copy on so many threads, which changes no result. The default is one a core. */
  public Tuner threads(int count) {
    return changed(
        copy -> copy.threads = Refusal.unlessWithin("--threads", count, Limits.MOST_THREADS));
  }

  /** Returns what checking the scenario found, short of mistakes. */
  public Findings findings() {
    return new Findings(space.warnings(), space.sample().notes());
  }

  /**
   * Searches, and writes the files. It has succeeded if the best setting loses no run. If the
   * thread is interrupted, the best so far is written and returned, and the thread stays marked.
   */
  public Saved<Tuned> run(Destination destination) {
    return run(destination, share -> {});
  }

  /** Does the same, and tells the share of the runs that are made. */
  public Saved<Tuned> run(Destination destination, DoubleConsumer progress) {
    Goal goal = goal();
    Search search = new Search(space, goal, effort(goal));
    try (ResultFolder claimed = destination.sparing(space.files()).open(TuneFiles.NAMES);
        ResultFolder folder = ResultFolder.at(claimed.path(), TuneFiles.NAMES, true)) {
      search.run(folder, progress);
      TuneFiles.write(search, destination.name(), folder);
      folder.commit();
      TuneReport report = new TuneReport(search);
      if (!search.finished()) {
        Thread.currentThread().interrupt();
      }
      return new Saved<>(
          folder.path(),
          new Tuned(search),
          search.succeeded(),
          report.verdict(),
          report.lines(),
          search.warnings());
    }
  }

  private Goal goal() {
    Column only = metric == null || metric.maximizes() ? null : FITTED.get(metric.metric());
    if (metric != null && only == null) {
      return metric;
    }
    FitGoal fit =
        new FitGoal(
            space.sample(),
            only == null ? List.of(Column.INTERFACE, Column.WALL_TEMPERATURE) : List.of(only));
    if (fit.rows() == 0) {
      throw Refusal.of(
          "tune",
          "there are no measured rows to fit within the run; give the scenario a section measured, or --minimize or --maximize a metric such as lost_output");
    }
    if (fit.rows() <= space.size()) {
      throw Refusal.of(
          "--free", "a fit needs more measured rows than keys, and there are " + fit.rows());
    }
    return fit;
  }

  private Search.Effort effort(Goal goal) {
    int each = goal instanceof MetricGoal && Seeds.matter(space.sample()) ? seeds : 1;
    int settings = runs > 0 ? runs / each : goal.usualSettings(space.size(), each > 1);
    if (settings == 0) {
      throw Refusal.of("--runs", "must be at least the " + each + " seeds of one setting");
    }
    return new Search.Effort(settings, each, seed, threads);
  }
}
