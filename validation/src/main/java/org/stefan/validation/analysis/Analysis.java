package org.stefan.validation.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.Summary;
import org.stefan.validation.internal.Keys;

/**
 * The paper's theory, checked on one seeking scenario.
 *
 * <pre>{@code
 * Analysis analysis = Analysis.of(Stefan.create(), Scenario.paper());
 * double slowest = analysis.spectrum().get(0).real();
 * }</pre>
 */
public final class Analysis {
  /** The average system runs for this many time constants of its slowest mode. */
  private static final double TIME_CONSTANTS = 12;

  /** The usual shares of the work up to the end of two stages. */
  private static final double AFTER_AVERAGE = 0.15;

  private static final double AFTER_ORBIT = 0.6;

  private final AverageSystem system;
  private final Summary scenarioRun;
  private final Optional<PeriodicLoop> periodicLoop;
  private final Theory theory;
  private final List<Eigenvalue> spectrum;
  private final Decay decay;
  private final Optional<FilterLimit> filterLimit;
  private final List<ErrorScaling> scaling;
  private final List<Finding> assumptions;
  private final List<Finding> claims;

  private Analysis(
      Stefan stefan, Scenario scenario, boolean withTrueLoop, DoubleConsumer progress) {
    Simulation asGiven = stefan.prepare(scenario);
    PaperLoop ideal = new PaperLoop(scenario, asGiven);
    AverageSystem.requireSeeking(asGiven);
    Simulation original = stefan.prepare(ideal.scenario);
    system = new AverageSystem(stefan, original);
    scenarioRun = asGiven.run();
    system.notes.addAll(ideal.notes());
    if (original.scenario().get("controller.hessian").isPresent()) {
      system.notes.add(
          "The law uses controller.hessian in place of H, also in the average system; the claims assume that the two are equal.");
    }
    Optional<LinearLoop> linear = system.linearise();
    theory = system.theory(linear);
    spectrum = linear.map(loop -> Spectrum.of(loop, system.conductionTime())).orElse(List.of());
    if (system.delay > 0 && linear.isPresent() && !linear.get().seesOnlyEnergy()) {
      system.notes.add(
          "Eigenvalues left of -"
              + Spectrum.DEEPEST
              + "/D cannot be resolved, and are not listed.");
    }
    decay = followAverage();
    progress.accept(AFTER_AVERAGE);
    periodicLoop = withTrueLoop ? Optional.of(PeriodicLoop.of(stefan, scenario)) : Optional.empty();
    periodicLoop.ifPresent(loop -> system.notes.addAll(loop.notes()));
    progress.accept(AFTER_ORBIT);
    boolean filtered = Keys.number(system.scenario, FilterLimit.KEY).isPresent();
    filterLimit =
        filtered && linear.isPresent() && theory.loopGain() > 0
            ? FilterLimit.of(system, theory)
            : Optional.empty();
    assumptions = new Assumptions(system, theory, decay.run()).check(filterLimit);
    boolean converges = stable() && decay.summary().outcome() == Outcome.COMPLETED;
    scaling =
        withTrueLoop && converges
            ? ErrorScaling.of(
                system,
                ideal.scenario,
                original.scenario(),
                1.5 * decay.summary().get(Metric.END_TIME),
                share -> progress.accept(AFTER_ORBIT + share * (1 - AFTER_ORBIT)))
            : List.of();
    String whyNoScaling =
        !withTrueLoop
            ? "only the average system was asked for"
            : converges
                ? "there is no probe with an amplitude and a frequency"
                : "the average system does not converge";
    claims =
        Stream.concat(
                StabilityClaims.check(theory, decay, spectrum).stream(),
                OrderClaims.check(scaling, theory, whyNoScaling).stream())
            .toList();
  }

  /**
   * Analyses the average system and the true periodic loop, and runs the probing loop at several
   * amplitudes and frequencies.
   *
   * @throws InvalidScenarioException if the scenario is invalid or has nothing to analyse
   */
  public static Analysis of(Stefan stefan, Scenario scenario) {
    return of(stefan, scenario, share -> {});
  }

  /** Does the same, and tells about what share of the work is done, from any thread. */
  public static Analysis of(Stefan stefan, Scenario scenario, DoubleConsumer progress) {
    return new Analysis(stefan, scenario, true, progress);
  }

  /**
   * Analyses the average system alone, which is quicker.
   *
   * @throws InvalidScenarioException if the scenario is invalid or has nothing to analyse
   */
  public static Analysis ofAverage(Stefan stefan, Scenario scenario) {
    return new Analysis(stefan, scenario, false, share -> {});
  }

  private Decay followAverage() {
    double expected = Math.min(Math.abs(theory.loopGain()), -theory.conductionEigenvalue(0));
    // At the edge of stability the slowest mode would ask for an endless run.
    double rate =
        spectrum.isEmpty() ? expected : Math.max(Math.abs(spectrum.get(0).real()), expected / 50);
    double duration = system.delay + TIME_CONSTANTS / rate;
    for (int attempt = 0; ; attempt++) {
      AverageRun run = new AverageRun(system.stefan, system.scenario, duration);
      if (run.rows.isEmpty()) {
        throw Refusal.of(
            system.scenario, "", "the average system cannot start: " + run.summary.reason());
      }
      // Far from its extremum, a map that is not quadratic may be nearly flat and slow to climb.
      double left = Math.abs(run.rows.get(run.rows.size() - 1).position / theory.optimizer() - 1);
      if (left < 1e-3 || attempt == 3 || !stable() || run.summary.outcome() != Outcome.COMPLETED) {
        return new Decay(run, theory);
      }
      duration *= 3;
    }
  }

  /** Returns the run of the scenario itself, with its probe, its estimator and its conditions. */
  public Summary scenarioRun() {
    return scenarioRun;
  }

  /** Returns the true loop's orbit and its stability, unless only the average was asked for. */
  public Optional<PeriodicLoop> periodicLoop() {
    return periodicLoop;
  }

  /**
   * Returns whether every eigenvalue of the average system decays or, without a spectrum, whether
   * KH is positive. The scenario itself may be lost all the same: see {@link #scenarioRun}.
   */
  public boolean stable() {
    return spectrum.isEmpty() ? theory.loopGain() > 0 : spectrum.get(0).real() < 0;
  }

  /** Returns the theorem's constants for this scenario. */
  public Theory theory() {
    return theory;
  }

  /**
   * Returns the slowest eigenvalues, rightmost first. If there are none, {@link #notes} says why.
   */
  public List<Eigenvalue> spectrum() {
    return spectrum;
  }

  /** Returns the run of the average system, with its norm and Lyapunov functionals. */
  public Decay decay() {
    return decay;
  }

  /** Returns the smallest {@code controller.pole} that keeps the flux positive, if there is one. */
  public Optional<FilterLimit> filterLimit() {
    return filterLimit;
  }

  /** Returns the studies of amplitude and of frequency, or none; then the claims say why. */
  public List<ErrorScaling> scaling() {
    return scaling;
  }

  /** Returns the theorem's hypotheses. A claim may hold although some of them fail. */
  public List<Finding> assumptions() {
    return assumptions;
  }

  /** Returns the paper's conclusions. */
  public List<Finding> claims() {
    return claims;
  }

  /** Returns what was left out or replaced, in plain words. */
  public List<String> notes() {
    return List.copyOf(system.notes);
  }
}
