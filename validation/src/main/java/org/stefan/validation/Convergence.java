package org.stefan.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Service;
import org.stefan.simulation.Column;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Stefan;
import org.stefan.validation.internal.study.Methods;
import org.stefan.validation.internal.study.Reference;
import org.stefan.validation.internal.study.Refinement;
import org.stefan.validation.internal.study.WorkPrecision;

/**
 * How accurate a scenario's run is, and what accuracy costs on each method. Immutable. Each method
 * that takes a choice throws {@link IllegalArgumentException} for a bad one.
 *
 * <pre>{@code
 * ConvergenceResult result = Convergence.of(Stefan.create(), Scenario.paper()).run();
 * Optional<WorkPoint> best = result.cheapest(1e-6);
 * }</pre>
 */
public final class Convergence {
  private final Stefan stefan;
  private final Scenario scenario;
  private final Methods methods;
  private @Nullable ExactCase exact;
  private List<String> solvers;
  private List<String> integrators;
  private double ratio = 2;
  private double budget = 1;

  private Convergence(Stefan stefan, Scenario scenario) {
    this.stefan = stefan;
    this.scenario = scenario;
    methods = new Methods(stefan);
    solvers = methods.names(Service.SOLVER);
    integrators = methods.names(Service.INTEGRATOR);
  }

  /** Starts with every solver and integrator, a ratio of 2, and a budget of a second. */
  public static Convergence of(Stefan stefan, Scenario scenario) {
    return new Convergence(stefan, scenario);
  }

  private Convergence copy() {
    Convergence copy = new Convergence(stefan, scenario);
    copy.exact = exact;
    copy.solvers = solvers;
    copy.integrators = integrators;
    copy.ratio = ratio;
    copy.budget = budget;
    return copy;
  }

  /**
   * Measures errors against a case's solution, which must give s at all times and be the scenario's
   * own. Without one, Neumann's problem is recognised, and any other gets a fine solution.
   */
  public Convergence against(ExactCase solution) {
    if (solution.solution(Column.INTERFACE).isEmpty()) {
      throw new IllegalArgumentException("the case " + solution.name() + " does not give s");
    }
    Convergence copy = copy();
    copy.exact = solution;
    return copy;
  }

  /** Chooses the solvers that are timed. */
  public Convergence solvers(List<String> types) {
    Convergence copy = copy();
    copy.solvers = methods.choose(Service.SOLVER, types);
    return copy;
  }

  /** Chooses the integrators that are timed. */
  public Convergence integrators(List<String> types) {
    Convergence copy = copy();
    copy.integrators = methods.choose(Service.INTEGRATOR, types);
    return copy;
  }

  /** Sets how much finer each level is than the one before: above 1, and at most 100. */
  public Convergence ratio(double factor) {
    Convergence copy = copy();
    copy.ratio = Methods.checkRatio(factor);
    return copy;
  }

  /** Sets the seconds that one timed run may take. With 0, nothing is timed. */
  public Convergence budget(double seconds) {
    if (!(seconds >= 0) || Double.isInfinite(seconds)) {
      throw new IllegalArgumentException(
          "the budget must be a number of seconds, at least 0, not " + seconds);
    }
    Convergence copy = copy();
    copy.budget = seconds;
    return copy;
  }

  /**
   * Runs the study, one run at a time so that the timings hold.
   *
   * @throws org.stefan.simulation.InvalidScenarioException if the scenario cannot be run
   */
  public ConvergenceResult run() {
    return run(share -> {});
  }

  /** Does the same, and tells the share of its stages that are done. */
  public ConvergenceResult run(DoubleConsumer progress) {
    List<String> timed = budget > 0 ? solvers : List.of();
    double stages = 3 + timed.size() * integrators.size();
    int done = 0;
    Reference reference = Reference.of(stefan, scenario, exact);
    progress.accept(++done / stages);
    Refinement inSpace = Refinement.inSpace(reference, ratio);
    progress.accept(++done / stages);
    Refinement inTime = Refinement.inTime(reference, ratio);
    progress.accept(++done / stages);
    List<String> warnings = new ArrayList<>(reference.warnings());
    List<WorkPoint> work = new ArrayList<>();
    for (String solver : timed) {
      WorkPrecision search = new WorkPrecision(reference, solver, budget);
      for (String integrator : integrators) {
        work.addAll(search.climb(integrator, warnings::add));
        progress.accept(++done / stages);
      }
    }
    return new ConvergenceResult(
        reference.exact(),
        reference.description(),
        reference.resolution(),
        warnings,
        inSpace.study(),
        inTime.study(),
        inTime.totalError(),
        inSpace.estimate(),
        inTime.estimate(),
        work);
  }
}
