package org.stefan.simulation.internal.run;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Integrator;
import org.stefan.api.Numbers;
import org.stefan.api.Step;
import org.stefan.api.StepFailure;
import org.stefan.simulation.Column;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Summary;
import org.stefan.simulation.Watcher;
import org.stefan.simulation.internal.assembly.Plan;
import org.stefan.simulation.internal.loop.Loop;
import org.stefan.simulation.internal.loop.OutputSampler;
import org.stefan.simulation.internal.loop.StepSignals;
import org.stefan.simulation.internal.metrics.Metrics;
import org.stefan.simulation.internal.model.RunParts;
import org.stefan.simulation.internal.settings.Sections;
import org.stefan.simulation.internal.stability.StabilityGuard;

/** One run: steps from break to break until the time is up or something ends it. */
public final class Run {
  /** A run has stalled if, at the pace of this many steps, it would never end within its limit. */
  private static final int STALL_STEPS = 20_000;

  private final long began = System.nanoTime();
  private final RunParts parts;
  private final Set<Column> columns;
  private final List<Watcher> watchers;
  private @Nullable Loop loop;
  private @Nullable Metrics metrics;
  private double[] state = new double[0];
  private double time;
  private int steps;
  private double checkpoint;

  public Run(Plan plan, List<Watcher> watchers) {
    parts = plan.wire();
    columns = plan.columns();
    this.watchers = watchers;
  }

  /** Runs to the end. Only an observer's exception gets out. */
  public Summary complete() {
    Outcome outcome;
    String cause;
    try {
      outcome = integrate();
      cause = Causes.of(outcome, parts);
    } catch (OutputSampler.ObserverFailure e) {
      throw e.thrown;
    } catch (StepFailure e) {
      outcome = Outcome.DIVERGED;
      cause =
          Causes.ofDivergence(
              e,
              parts,
              loop == null ? Optional.empty() : loop.culprit(),
              metrics == null ? 0 : metrics.values().getOrDefault(Metric.SUPERCOOLING, 0.0));
    } catch (Exception | Error e) {
      outcome = Outcome.FAILED;
      cause = Causes.ofException(e, parts);
    }
    Map<Metric, Double> values =
        metrics == null ? new EnumMap<>(Map.of(Metric.END_TIME, 0.0)) : metrics.values();
    values.put(Metric.STEPS, (double) steps);
    values.put(Metric.SOLVE_SECONDS, (System.nanoTime() - began) * 1e-9);
    String reason =
        outcome == Outcome.COMPLETED
            ? ""
            : "at t = " + Numbers.brief(metrics == null ? 0 : metrics.endTime()) + " s " + cause;
    return new Summary(outcome, reason, values);
  }

  /** Returns the steps taken so far. Another thread may see a count that lags a little. */
  public int steps() {
    return steps;
  }

  private Outcome integrate() {
    Loop equations = new Loop(parts);
    loop = equations;
    state = equations.initialState();
    Metrics gathered = new Metrics(parts, state);
    metrics = gathered;
    OutputSampler[] outputs = new OutputSampler[watchers.size()];
    Arrays.setAll(outputs, i -> new OutputSampler(equations, columns, watchers.get(i)));
    Integrator.Stepper stepper = StabilityGuard.start(parts.integrator(), equations);
    while (true) {
      double limit = equations.enter(time, state);
      for (OutputSampler rows : outputs) {
        rows.at(time, state);
      }
      if (time >= parts.experiment().duration()) {
        return Outcome.COMPLETED;
      }
      stepper.restart(time, state);
      while (time < limit) {
        Outcome outcome = take(stepper.advance(limit), equations, gathered, outputs);
        if (outcome != Outcome.COMPLETED) {
          return outcome;
        }
      }
    }
  }

  private Outcome take(Step step, Loop equations, Metrics gathered, OutputSampler[] outputs) {
    double[] last = step.state(step.basis().size() - 1);
    if (!(step.end() > time) || !Double.isFinite(parts.plant().storedHeat(last))) {
      throw new StepFailure("the solution is no longer finite");
    }
    StepSignals signals = equations.accept(step);
    if (!Double.isFinite(signals.wall[signals.wall.length - 1])) {
      throw new StepFailure("the wall's temperature is not finite");
    }
    Outcome outcome = gathered.add(step, signals);
    time = step.end();
    System.arraycopy(last, 0, state, 0, state.length);
    steps++;
    for (OutputSampler rows : outputs) {
      rows.before(gathered.endTime(), step);
    }
    if (steps % STALL_STEPS == 0) {
      double pace = (time - checkpoint) / STALL_STEPS;
      if (parts.experiment().duration() - time
          > pace * Math.max(parts.maxSteps(), Sections.USUAL_MAX_STEPS)) {
        throw new StepFailure(
            "the time step has stalled near "
                + Numbers.brief(pace)
                + " s, too short to finish within run.max_steps");
      }
      checkpoint = time;
    }
    boolean spent = steps >= parts.maxSteps() && time < parts.experiment().duration();
    return outcome == Outcome.COMPLETED && spent ? Outcome.WORK_LIMIT : outcome;
  }
}
