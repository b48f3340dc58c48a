package org.stefan.simulation.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Controller;
import org.stefan.api.Curve;
import org.stefan.api.Integrator;
import org.stefan.api.Plant;
import org.stefan.api.ProbingSignal;
import org.stefan.api.Service;
import org.stefan.api.Signal;
import org.stefan.api.StaticMap;
import org.stefan.api.internal.PartContracts;
import org.stefan.simulation.SignalInfo;

/** Everything that one run uses. No two runs share one. */
public final class RunParts {
  /** Stands in for the controller while the wall is held at a temperature. */
  private static final Controller IDLE = (now, estimate, state, rate) -> 0;

  /**
   * A part that was made.
   *
   * @param label what messages call it, such as {@code controller 'plain'}
   */
  public record Made(Service<?> service, Object part, String label) {}

  /** A signal that a part declared. */
  public record Logged(SignalInfo info, Signal signal) {}

  private final Experiment experiment;
  private final Conditions conditions;
  private final List<Made> made;
  private final List<Logged> signals;
  private final List<Curve> timeCurves;
  private final int maxSteps;
  private final Plant plant;
  private final ProbingSignal probe;
  private final Controller controller;
  private final @Nullable Optimum optimum;

  /** Takes the parts in the order of {@link Service#all}, less those of the type none. */
  public RunParts(
      Experiment experiment,
      Conditions conditions,
      List<Made> made,
      List<Logged> signals,
      List<Curve> timeCurves,
      int maxSteps) {
    this.experiment = experiment;
    this.conditions = conditions;
    this.made = List.copyOf(made);
    this.signals = List.copyOf(signals);
    this.timeCurves = List.copyOf(timeCurves);
    this.maxSteps = maxSteps;
    plant = find(made, Service.SOLVER).orElseThrow();
    probe = find(made, Service.PROBE).orElseGet(NoProbe::new);
    controller = find(made, Service.CONTROLLER).orElse(IDLE);
    StaticMap map = find(made, Service.MAP).orElse(null);
    optimum = map == null ? null : new Optimum(map, experiment.length(), controller.goal());
  }

  /** Returns a service's part among some that were made. */
  @SuppressWarnings("unchecked") // Each was made by a factory of its service.
  public static <T> Optional<T> find(List<Made> made, Service<T> service) {
    for (Made one : made) {
      if (one.service.equals(service)) {
        return Optional.of((T) one.part);
      }
    }
    return Optional.empty();
  }

  /** Returns a service's part, unless the scenario has none. */
  public <T> Optional<T> part(Service<T> service) {
    return find(made, service);
  }

  public List<Made> all() {
    return made;
  }

  public Experiment experiment() {
    return experiment;
  }

  public Conditions conditions() {
    return conditions;
  }

  public List<Logged> signals() {
    return signals;
  }

  /** Returns every function of time that the scenario gives. Steps end at their breaks. */
  public List<Curve> timeCurves() {
    return timeCurves;
  }

  public int maxSteps() {
    return maxSteps;
  }

  public Plant plant() {
    return plant;
  }

  public @Nullable StaticMap map() {
    return part(Service.MAP).orElse(null);
  }

  public @Nullable Optimum optimum() {
    return optimum;
  }

  public ProbingSignal probe() {
    return probe;
  }

  public Controller controller() {
    return controller;
  }

  public Integrator integrator() {
    return part(Service.INTEGRATOR).orElseThrow();
  }

  /** Returns each time between jumps, in s: of a sampled part, and of the sensors. */
  public double[] samplePeriods() {
    return DoubleStream.concat(
            made.stream().mapToDouble(one -> PartContracts.periodOf(one.part)),
            DoubleStream.of(conditions.jumpPeriod()))
        .filter(Double::isFinite)
        .toArray();
  }

  /** Returns the period of the probe, or else of a law that probes by itself, or 0. */
  public double probePeriod() {
    double frequency = probe.frequency() > 0 ? probe.frequency() : controller.ownSwingFrequency();
    return frequency > 0 ? 2 * Math.PI / frequency : 0;
  }

  /** Returns what messages call a service's part. */
  public String label(Service<?> service) {
    return made.stream()
        .filter(one -> one.service.equals(service))
        .map(Made::label)
        .findFirst()
        .orElse(service.section());
  }
}
