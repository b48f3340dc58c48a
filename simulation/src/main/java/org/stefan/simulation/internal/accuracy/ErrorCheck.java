package org.stefan.simulation.internal.accuracy;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Numbers;
import org.stefan.simulation.CheckedRun;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Run;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.Summary;
import org.stefan.simulation.Watcher;

/** Runs a scenario and a finer one, and takes the error in s from the distance between them. */
public final class ErrorCheck {
  /** After the run, its check may go on for this many times as long, and at least 10 s. */
  private static final int PATIENCE = 3;

  private static final long LEAST_PATIENCE_MILLIS = 10_000;
  private static final double MARGIN = 1.2;
  private static final double ROUND_OFF = 1e-13;

  private static final String MISSED_HEAT =
      "heat was stepped over; lower integrator.max_step, or announce the flux's jumps in nextBreak";

  private record Reference(FrontTrack track, double factor, Supplier<Scenario> scenario) {}

  private final Stefan stefan;
  private final Simulation given;
  private final Consumer<Run> onStart;
  private final Refinements refinements;
  private final FrontTrack own;
  private volatile @Nullable Reference reference;
  private volatile @Nullable FrontTrack fineInTime;
  private volatile String obstacle = "";
  private volatile @Nullable Run underWay;
  private volatile boolean abandoned;

  /** The consumer is shown each run before it starts, to follow its progress. */
  public ErrorCheck(Stefan stefan, Simulation given, Consumer<Run> onStart) {
    this.stefan = stefan;
    this.given = given;
    this.onStart = onStart;
    refinements = new Refinements(stefan, given);
    own = new FrontTrack(given);
  }

  /** Checks on a second thread, and gives way if that is slow. */
  public CheckedRun alongside(List<Watcher> watchers) {
    long began = System.nanoTime();
    Thread checker = start(this::solveFinely);
    try {
      Summary summary = runOwn(watchers);
      if (!own.isWhole()) {
        return new CheckedRun(summary, Optional.empty());
      }
      long patience =
          Math.max(LEAST_PATIENCE_MILLIS, PATIENCE * (System.nanoTime() - began) / 1_000_000);
      if (!await(checker, patience)) {
        obstacle = "the finer solution was too slow, and gave way; stefan converge takes the time";
      } else if (needsBlame()) {
        await(start(this::solveFinelyInTime), patience);
      }
      return conclude(summary);
    } finally {
      abandoned = true;
      Optional.ofNullable(underWay).ifPresent(Run::cancel);
    }
  }

  /** Checks after the run, on this thread, so that the result never depends on the clock. */
  public CheckedRun afterwards(List<Watcher> watchers) {
    Summary summary = runOwn(watchers);
    if (!own.isWhole()) {
      return new CheckedRun(summary, Optional.empty());
    }
    solveFinely();
    if (needsBlame()) {
      solveFinelyInTime();
    }
    return conclude(summary);
  }

  private static Thread start(Runnable work) {
    Thread thread = new Thread(work, "stefan-error-check");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private static boolean await(Thread thread, long millis) {
    try {
      thread.join(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return !thread.isAlive();
  }

  private Summary runOwn(List<Watcher> watchers) {
    List<Watcher> all = new ArrayList<>(watchers);
    all.add(new Watcher(own.every, own::add));
    Run run = given.start(all);
    onStart.accept(run);
    Summary summary = run.finish();
    own.end(summary);
    return summary;
  }

  private void solveFinely() {
    for (Refinements.Finer finer : refinements.candidates()) {
      FrontTrack track = solve(finer.scenario());
      if (track != null) {
        reference = new Reference(track, finer.factor(), finer.scenario());
        return;
      }
    }
  }

  private void solveFinelyInTime() {
    fineInTime = solve(refinements::inTime);
  }

  /** Returns a scenario's track, or else notes why there is none. */
  private @Nullable FrontTrack solve(Supplier<Scenario> scenario) {
    FrontTrack track = new FrontTrack(given);
    try {
      Run run = stefan.prepare(scenario.get()).start(List.of(new Watcher(track.every, track::add)));
      onStart.accept(run);
      underWay = run;
      if (abandoned) {
        return null;
      }
      Summary summary = run.finish();
      track.end(summary);
      obstacle = "a finer solution ended as " + summary.outcome().key() + " " + summary.reason();
    } catch (InvalidScenarioException e) {
      obstacle = "a finer solution was refused: " + e.problems().get(0).message();
    }
    return track.isWhole() ? track : null;
  }

  private double tolerated() {
    return CheckedRun.TOLERATED * given.length();
  }

  private double estimate(Reference finer) {
    // Both runs may have widened a layer of no thickness in the same way.
    double start =
        Refinements.number(given.scenario(), "plant.initial_interface").orElse(own.start());
    double distance = own.distance(finer.track());
    // The finer solution's error in time is negligible, so only the part in space needs the factor.
    FrontTrack between = fineInTime;
    double inSpace = between == null ? distance : between.distance(finer.track());
    return Math.max(
        Math.max(MARGIN * distance, distance + (finer.factor() - 1) * inSpace),
        Math.max(Math.abs(own.start() - start), ROUND_OFF * given.length()));
  }

  private boolean needsBlame() {
    Reference finer = reference;
    return finer != null && estimate(finer) > tolerated() && !refinements.isGridToBlame();
  }

  private CheckedRun conclude(Summary summary) {
    Reference finer = reference;
    if (finer == null) {
      return new CheckedRun(summary, Optional.of("the error in s is not known: " + obstacle));
    }
    // Heat that both runs missed shows only in the energy check.
    double missed =
        summary.find(Metric.ENERGY_ERROR).orElse(0) * summary.find(Metric.MAX_INTERFACE).orElse(0);
    double error = Math.max(estimate(finer), missed);
    Map<Metric, Double> metrics = new EnumMap<>(Metric.class);
    metrics.putAll(summary.metrics());
    metrics.put(Metric.INTERFACE_ERROR, error);
    String warning = null;
    if (error > tolerated()) {
      warning =
          "s may be off by %s m, which is %s of the bar: %s"
              .formatted(
                  Numbers.brief(error),
                  Numbers.brief(error / given.length()),
                  refinements.exceedsTolerance(missed) ? MISSED_HEAT : advice(finer));
    } else if (!refinements.coversSpace()) {
      warning = "the error in s is known only in time: the solver has no solver.nodes to refine";
    }
    return new CheckedRun(
        new Summary(summary.outcome(), summary.reason(), metrics, summary.events()),
        Optional.ofNullable(warning));
  }

  /** Aims at a third of what is tolerated, for space and for time alike. */
  private String advice(Reference finer) {
    double scale = 3 * finer.factor() / tolerated();
    double inSpace = scale * own.distance(finer.track());
    double inTime = refinements.isGridToBlame() ? 0 : inSpace;
    FrontTrack between = fineInTime;
    if (between != null) {
      inSpace = scale * between.distance(finer.track());
      inTime = scale * own.distance(between);
    }
    List<String> changes = new ArrayList<>();
    if (inSpace > 1 || inSpace >= inTime) {
      changes.add(refinements.adviceInSpace(inSpace, finer.scenario().get()));
    }
    if (inTime > 1) {
      changes.add(refinements.adviceInTime(inTime));
    }
    return String.join(", and ", changes);
  }
}
