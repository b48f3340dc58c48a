package org.stefan.simulation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.stefan.api.Body;
import org.stefan.api.Medium;
import org.stefan.api.StaticMap;
import org.stefan.simulation.internal.accuracy.ErrorCheck;
import org.stefan.simulation.internal.assembly.Plan;
import org.stefan.simulation.internal.model.Optimum;
import org.stefan.simulation.internal.model.RunParts;
import org.stefan.simulation.internal.run.Engine;

/** A checked scenario. It can be run any number of times, from any thread, with the same result. */
public final class Simulation {
  private final Stefan stefan;
  private final Plan plan;

  Simulation(Stefan stefan, Plan plan) {
    this.stefan = stefan;
    this.plan = plan;
  }

  /** Returns the scenario with every default filled in. */
  public Scenario scenario() {
    return new Scenario(plan.resolved());
  }

  /** Returns what is allowed but probably a mistake. */
  public List<Problem> warnings() {
    return plan.warnings();
  }

  /** Returns the keys that were ignored, and why. */
  public List<Problem> notes() {
    return plan.notes();
  }

  /** Returns the material and the direction of the phase change. */
  public Medium medium() {
    return plan.experiment().medium();
  }

  /** Returns the bar's length, in m. */
  public double length() {
    return plan.experiment().length();
  }

  /** Returns the physics of the plant: its phases, its shape and its surroundings. */
  public Body body() {
    return plan.experiment().body();
  }

  /** Returns the record of s or of the wall's temperature, if the scenario has one. */
  public Optional<Measured> measured(Column column) {
    return Optional.ofNullable(plan.experiment().measured().get(column));
  }

  /** Returns the actuator's delay, in s. */
  public double delay() {
    return plan.experiment().delay();
  }

  /** Returns when the run is to end, in s. */
  public double duration() {
    return plan.experiment().duration();
  }

  /** Returns the time between output rows, in s. */
  public double outputEvery() {
    return plan.outputEvery();
  }

  /** Returns the probing period in s, or 0 without a probe. */
  public double probePeriod() {
    return plan.described().probePeriod();
  }

  /** Returns the order that the solver states for itself: infinity if it is geometric. */
  public double orderInSpace() {
    return plan.described().plant().order();
  }

  /** Returns the integrator's stated order, or less if the solver's rates are too rough for it. */
  public double orderInTime() {
    return Math.min(
        plan.described().integrator().order(), plan.described().plant().highestOrderInTime());
  }

  /** Returns the columns that apply: without a map, for one, there is no output. */
  public Set<Column> columns() {
    return plan.columns();
  }

  /** Returns the quantities that the parts log, in the order of their columns. */
  public List<SignalInfo> signals() {
    return plan.described().signals().stream().map(RunParts.Logged::info).toList();
  }

  /** Returns where the map has its extremum at a time, in m, if there is a map. */
  public synchronized OptionalDouble optimizer(double time) {
    Optimum optimum = plan.described().optimum();
    return optimum == null ? OptionalDouble.empty() : OptionalDouble.of(optimum.position(time));
  }

  /**
   * Returns every place where the map has an extremum of the optimizer's kind at a time, the best
   * first. An end of the bar counts. If the first is not the optimizer, that is only a local one.
   */
  public synchronized List<Double> extrema(double time) {
    Optimum optimum = plan.described().optimum();
    return optimum == null ? List.of() : optimum.all(time);
  }

  /** Returns the map's value at its extremum at a time, if there is a map. */
  public synchronized OptionalDouble optimum(double time) {
    Optimum optimum = plan.described().optimum();
    return optimum == null ? OptionalDouble.empty() : OptionalDouble.of(optimum.value(time));
  }

  /** Returns the map's true value at a position in m and a time, if there is a map. */
  public synchronized OptionalDouble map(double position, double time) {
    StaticMap map = plan.described().map();
    return map == null ? OptionalDouble.empty() : OptionalDouble.of(map.value(position, time));
  }

  /** Runs for the summary alone. */
  public Summary run() {
    return run(List.of());
  }

  /** Runs, and shows the observer a sample at 0 and every {@code run.output_every}. */
  public Summary run(Consumer<Sample> observer) {
    return run(List.of(new Watcher(plan.outputEvery(), observer)));
  }

  /** Runs, and shows each watcher its own samples. Watching does not change the solution. */
  public Summary run(List<Watcher> watchers) {
    return start(watchers).finish();
  }

  /**
   * Runs as {@link #run(List)} does, and estimates the error in s from a finer solution on a second
   * thread. That gives way if, after the run, it needs over 10 s and three times the run's time.
   */
  public CheckedRun runChecked(List<Watcher> watchers) {
    return new ErrorCheck(stefan, this, run -> {}).alongside(watchers);
  }

  /** Starts a run to be stepped by hand. */
  public Run start() {
    return start(List.of());
  }

  /** Starts a run to be stepped by hand, which shows each watcher its samples on the way. */
  public Run start(List<Watcher> watchers) {
    return new Run(new Engine(plan.wire(), plan.columns(), watchers));
  }
}
