package org.stefan.simulation;

import java.util.Optional;
import org.stefan.api.Estimate;
import org.stefan.api.Measurement;
import org.stefan.api.Saveable;
import org.stefan.api.Service;
import org.stefan.simulation.internal.run.Engine;

/**
 * One run, to be stepped by hand. It starts paused at t = 0. Only {@link #cancel} and {@link
 * #steps} may be called from another thread.
 *
 * <pre>{@code
 * Run run = simulation.start();
 * while (run.advanceTo(run.time() + 0.01)) {
 *   run.command(0.8 - run.measurement().interfacePosition());
 * }
 * Summary summary = run.summary();
 * }</pre>
 */
public final class Run {
  /** All of a run at one time, the delay line and the metrics included. */
  public static final class Snapshot {
    private final Engine owner;
    private final Runnable restorer;

    private Snapshot(Engine owner) {
      this.owner = owner;
      restorer = owner.save();
    }
  }

  private final Engine engine;

  Run(Engine engine) {
    this.engine = engine;
  }

  /** Returns the present time, in s. */
  public double time() {
    return engine.time();
  }

  /** Returns whether the run has ended, at its duration or before. */
  public boolean ended() {
    return engine.ended();
  }

  /** Returns the time steps taken so far. Another thread may see a count that lags a little. */
  public int steps() {
    return engine.steps();
  }

  /**
   * Runs until a time, or until the run ends, and returns whether it can go on. What a part throws
   * ends the run as {@link Outcome#FAILED}; what a watcher throws is thrown on.
   *
   * @throws IllegalArgumentException if the time is before the present one
   */
  public boolean advanceTo(double time) {
    engine.advanceTo(time);
    return !ended();
  }

  /** Runs to the end. */
  public Summary finish() {
    engine.advanceTo(Double.POSITIVE_INFINITY);
    return summary();
  }

  /** Returns the metrics so far. Before the end, the outcome is {@link Outcome#RUNNING}. */
  public Summary summary() {
    return engine.summary();
  }

  /**
   * Returns the true values now, also after the end. They are valid until the next call on this
   * run.
   *
   * @throws IllegalStateException if the run could not start, or has no finite values
   */
  public Sample sample() {
    return engine.sample();
  }

  /** Returns what the controller measures now, noise included. Valid like {@link #sample}. */
  public Measurement measurement() {
    return engine.measurement();
  }

  /** Returns the estimator's present result, or zeros without one. Valid like {@link #sample}. */
  public Estimate estimate() {
    return engine.estimate();
  }

  /**
   * Holds the command U at a speed in m/s from now on, in place of the controller's. All that
   * follows a controller still acts: the hold, the probe, the limits and the delay.
   *
   * @throws IllegalStateException if the run has ended, or its wall is held at a temperature
   */
  public void command(double speed) {
    if (!Double.isFinite(speed)) {
      throw new IllegalArgumentException("a command must be a finite number, not " + speed);
    }
    engine.impose(speed);
  }

  /** Gives the command back to the controller, which has been running all along. */
  public void release() {
    engine.impose(Double.NaN);
  }

  /**
   * Ends the run as {@link Outcome#CANCELLED}: after the step under way, or at the next advance.
   */
  public void cancel() {
    engine.cancel();
  }

  /**
   * Saves the run. What follows a restore is then the same to the last bit as what follows this
   * call. The integrator starts afresh here, which moves the solution within its tolerance.
   *
   * @throws IllegalStateException naming a sampled part that is not {@link Saveable}
   */
  public Snapshot save() {
    return new Snapshot(engine);
  }

  /** Puts this run back, even after its end. Watchers are shown the rows from there again. */
  public void restore(Snapshot snapshot) {
    if (!snapshot.owner.equals(engine)) {
      throw new IllegalArgumentException("the snapshot is of another run");
    }
    snapshot.restorer.run();
  }

  /** Returns this run's instance of a service's part, unless the scenario has none. */
  public <T> Optional<T> part(Service<T> service) {
    return engine.parts().part(service);
  }

  /** Returns the equations at the present state. Sampled parts keep their present values. */
  public Dynamics dynamics() {
    return engine.dynamics();
  }
}
