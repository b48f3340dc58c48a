package org.stefan.simulation.internal.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Estimate;
import org.stefan.api.Event;
import org.stefan.api.Integrator;
import org.stefan.api.Measurement;
import org.stefan.api.Numbers;
import org.stefan.api.Signal;
import org.stefan.api.Step;
import org.stefan.api.StepFailure;
import org.stefan.api.internal.FieldSnapshot;
import org.stefan.simulation.Column;
import org.stefan.simulation.Dynamics;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Sample;
import org.stefan.simulation.Summary;
import org.stefan.simulation.Watcher;
import org.stefan.simulation.internal.loop.Breaks;
import org.stefan.simulation.internal.loop.Loop;
import org.stefan.simulation.internal.loop.OpenedLoop;
import org.stefan.simulation.internal.loop.OutputSampler;
import org.stefan.simulation.internal.loop.StepSignals;
import org.stefan.simulation.internal.metrics.Metrics;
import org.stefan.simulation.internal.model.RunParts;
import org.stefan.simulation.internal.settings.Sections;
import org.stefan.simulation.internal.stability.StabilityGuard;

/** Takes a run from break to break and from event to event, and pauses wherever it is asked to. */
public final class Engine {
  /** A run has stalled if, at the pace of this many steps, it would never end within its limit. */
  private static final int STALL_STEPS = 20_000;

  /** The loop with all that follows it. It is missing if a part failed at the very start. */
  private static final class Started {
    final Loop loop;
    final double[] state;
    final Metrics metrics;
    final OutputSampler[] outputs;
    final OutputSampler present;

    Started(RunParts parts, Loop loop, Set<Column> columns, List<Watcher> watchers) {
      this.loop = loop;
      state = loop.initialState();
      metrics = new Metrics(parts, state);
      outputs =
          watchers.stream()
              .map(watcher -> new OutputSampler(loop, columns, watcher))
              .toArray(OutputSampler[]::new);
      present = new OutputSampler(loop, columns, new Watcher(1, row -> {}));
    }
  }

  private final RunParts parts;
  private final double duration;
  private @Nullable Started started;
  private Integrator.@Nullable Stepper stepper;
  private Outcome outcome = Outcome.RUNNING;
  private String cause = "";
  private volatile boolean cancelled;
  private double time;

  /** The end of the present stretch. A new one is entered whenever the time has reached it. */
  private double limit;

  /** Whether the stepper has been restarted in this stretch. */
  private boolean moving;

  /** Whether the run was given a state from outside, after which its metrics mean nothing. */
  private boolean moved;

  private int steps;
  private double checkpoint;
  private long nanoseconds;

  /** Starts a run, and pauses it at t = 0. */
  public Engine(RunParts parts, Set<Column> columns, List<Watcher> watchers) {
    this.parts = parts;
    duration = parts.experiment().duration();
    long began = System.nanoTime();
    Loop loop = null;
    try {
      loop = new Loop(parts);
      started = new Started(parts, loop, columns, watchers);
      enter(started);
    } catch (Exception | Error e) {
      fail(e, loop);
    }
    nanoseconds = System.nanoTime() - began;
  }

  /** Runs until a time or the end. Only an observer's exception gets out. */
  public void advanceTo(double target) {
    if (!(target >= time - Breaks.fuzz(time))) {
      throw new IllegalArgumentException(
          "the run is at t = " + Numbers.exact(time) + " s, and cannot advance to " + target);
    }
    Started run = started;
    if (run == null) {
      return;
    }
    long began = System.nanoTime();
    try {
      double near = target < duration - Breaks.fuzz(duration) ? target : duration;
      while (outcome == Outcome.RUNNING
          && (cancelled || near == duration || time < near - Breaks.fuzz(near))) {
        step(run, near < limit - Breaks.fuzz(limit) ? near : limit);
      }
    } catch (OutputSampler.ObserverFailure e) {
      throw e.thrown;
    } catch (Exception | Error e) {
      fail(e, run.loop);
    } finally {
      nanoseconds += System.nanoTime() - began;
    }
  }

  private void enter(Started run) {
    limit = run.loop.enter(time, run.state);
    moving = false;
    Event ending = run.loop.events().ending();
    if (ending != null) {
      outcome = Outcome.valueOf(Objects.requireNonNull(ending.ending()).name());
      cause = ending.reason();
    }
  }

  private void step(Started run, double until) {
    if (cancelled) {
      outcome = Outcome.CANCELLED;
      cause = "the run was cancelled";
      return;
    }
    if (stepper == null) {
      stepper = StabilityGuard.start(parts.integrator(), run.loop);
    }
    if (!moving) {
      // Not before now, since a command from outside changes the row at its time.
      for (OutputSampler rows : run.outputs) {
        rows.at(time, run.state);
      }
      if (time >= duration) {
        outcome = Outcome.COMPLETED;
        return;
      }
      stepper.restart(time, run.state);
      moving = true;
    }
    take(run, stepper.advance(until));
    if (time >= limit || run.loop.events().pending()) {
      enter(run);
    }
    if (outcome == Outcome.RUNNING && time < duration) {
      watchWork();
    }
  }

  private void take(Started run, Step taken) {
    int last = taken.basis().size() - 1;
    if (!(taken.end() > time) || !Double.isFinite(parts.plant().storedHeat(taken.state(last)))) {
      throw new StepFailure("the solution is no longer finite");
    }
    Step step = run.loop.accept(taken);
    StepSignals signals = run.loop.signals(step);
    if (!Double.isFinite(signals.wall[last])) {
      throw new StepFailure("the wall's temperature is not finite");
    }
    if (!moved) {
      run.metrics.add(step, signals);
    }
    time = step.end();
    System.arraycopy(step.state(last), 0, run.state, 0, run.state.length);
    steps++;
    for (OutputSampler rows : run.outputs) {
      rows.before(step);
    }
  }

  private void watchWork() {
    if (steps % STALL_STEPS == 0) {
      double pace = (time - checkpoint) / STALL_STEPS;
      if (duration - time > pace * Math.max(parts.maxSteps(), Sections.USUAL_MAX_STEPS)) {
        throw new StepFailure(
            "the time step has stalled near "
                + Numbers.brief(pace)
                + " s, too short to finish within run.max_steps");
      }
      checkpoint = time;
    }
    if (steps >= parts.maxSteps()) {
      outcome = Outcome.WORK_LIMIT;
      cause = "the run had taken the " + parts.maxSteps() + " steps of run.max_steps";
    }
  }

  private void fail(Throwable thrown, @Nullable Loop loop) {
    if (thrown instanceof StepFailure failure) {
      outcome = Outcome.DIVERGED;
      cause =
          Causes.ofDivergence(
              failure,
              parts,
              loop == null ? Optional.empty() : loop.culprit(),
              metrics().getOrDefault(Metric.SUPERCOOLING, 0.0));
    } else {
      outcome = Outcome.FAILED;
      cause = Causes.ofException(thrown, parts);
    }
  }

  /** Replaces the controller's command from now on, or with NaN gives it back. */
  public void impose(double command) {
    if (ended()) {
      throw new IllegalStateException("the run has ended, and takes no command");
    }
    if (parts.experiment().wallTemperature() != null) {
      throw new IllegalStateException("plant.wall_temperature holds the wall: it takes no command");
    }
    started().loop.impose(time, command);
    reenter();
  }

  private void reenter() {
    Started run = started();
    try {
      enter(run);
    } catch (Exception | Error e) {
      fail(e, run.loop);
    }
  }

  /** Returns the action that puts everything back as it is now. */
  public Runnable save() {
    List<Runnable> restorers = new ArrayList<>();
    parts.all().forEach(made -> SavedParts.save(made).ifPresent(restorers::add));
    // A stepper's memory is its own, so both futures start with a new one.
    stepper = null;
    if (!ended()) {
      reenter();
    }
    restorers.add(FieldSnapshot.of(this, Engine::isOfTheRun));
    return () -> restorers.forEach(Runnable::run);
  }

  private static boolean isOfTheRun(Class<?> type) {
    return type.getName().startsWith("org.stefan.simulation.internal.")
        || type == Estimate.class
        || type == Signal.class;
  }

  public void cancel() {
    cancelled = true;
  }

  public Sample sample() {
    Started run = started();
    try {
      return run.present.read(time, run.state);
    } catch (StepFailure e) {
      throw new IllegalStateException("the run has no finite values at this time", e);
    }
  }

  public Measurement measurement() {
    return started().loop.measure(time, started().state);
  }

  public Estimate estimate() {
    measurement();
    return started().loop.estimate();
  }

  public Dynamics dynamics() {
    return new OpenedLoop(started().loop, time, started().state, this::move);
  }

  private void move(double to, double[] state, Runnable fill) {
    if (steps > 0 || moved || ended() || !(to < duration)) {
      throw new IllegalStateException(
          "only a run that has taken no step can resume, before its end");
    }
    moved = true;
    time = to;
    checkpoint = to;
    fill.run();
    System.arraycopy(state, 0, started().state, 0, state.length);
    reenter();
  }

  private Started started() {
    if (started == null) {
      throw new IllegalStateException("the run could not start: " + cause);
    }
    return started;
  }

  private Map<Metric, Double> metrics() {
    return started == null || moved
        ? new EnumMap<>(Map.of(Metric.END_TIME, time))
        : started.metrics.values();
  }

  public Summary summary() {
    Map<Metric, Double> values = metrics();
    if (started != null) {
      started.loop.updates().ifPresent(count -> values.put(Metric.UPDATES, (double) count));
    }
    values.put(Metric.STEPS, (double) steps);
    values.put(Metric.SOLVE_SECONDS, nanoseconds * 1e-9);
    return new Summary(
        outcome,
        cause.isEmpty() ? "" : "at t = " + Numbers.brief(time) + " s " + cause,
        values,
        started == null ? List.of() : started.loop.events().listed());
  }

  public RunParts parts() {
    return parts;
  }

  public double time() {
    return time;
  }

  public boolean ended() {
    return outcome != Outcome.RUNNING;
  }

  public int steps() {
    return steps;
  }
}
