package org.stefan.simulation.internal.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.stefan.api.Numbers;
import org.stefan.api.Service;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;

/** Finer ways to solve a scenario, and the settings that a user should change. */
final class Refinements {
  private static final String SOLVER = "solver.type";
  private static final String NODES = "solver.nodes";
  private static final String INTEGRATOR = "integrator.type";
  private static final String TOLERANCE = "integrator.tolerance";
  private static final String STEP = "integrator.step";
  private static final String MAX_STEP = "integrator.max_step";
  private static final String MAX_STEPS = "run.max_steps";

  /**
   * These solve the same equations as the default solver, which is quicker than a finer grid and
   * shares none of its faults. Any other solver may have physics of its own.
   */
  private static final Set<String> GRIDS = Set.of("finite-difference", "enthalpy");

  private static final double FINE_TOLERANCE = 1e-8;
  private static final double TIGHTEST = 1e-13;

  /**
   * A finer scenario, and the run's error over its distance from that scenario's solution. With 1.5
   * times the nodes and an order p that is 1/(1 - 1.5^-p), and rough input can bring p near 1.
   */
  record Finer(Supplier<Scenario> scenario, double factor) {}

  private final Stefan stefan;
  private final Simulation given;
  private final Scenario scenario;
  private final String usualSolver = Stefan.defaultType(Service.SOLVER).orElseThrow();
  private final String usualIntegrator = Stefan.defaultType(Service.INTEGRATOR).orElseThrow();

  Refinements(Stefan stefan, Simulation given) {
    this.stefan = stefan;
    this.given = given;
    scenario = given.scenario();
  }

  /** Returns what to try, best first. Each may be refused, or fail where the run itself did not. */
  List<Finer> candidates() {
    List<Finer> candidates = new ArrayList<>();
    if (isGrid()) {
      candidates.add(new Finer(() -> moreNodes(onUsualSolver(), 2), 1.5));
    }
    candidates.add(new Finer(() -> moreNodes(inTime(), 1.5), 2.5));
    candidates.add(new Finer(() -> moreNodes(withRoom(scenario), 1.5), 2.5));
    return candidates;
  }

  private boolean isGrid() {
    return GRIDS.contains(scenario.get(SOLVER).orElse(""));
  }

  private Scenario onUsualSolver() {
    return stefan.prepare(inTime().without("solver").with(SOLVER, usualSolver)).scenario();
  }

  /** Returns the scenario on its own grid, with little error in time and with other steps. */
  Scenario inTime() {
    double tolerance = Math.min(FINE_TOLERANCE, number(scenario, TOLERANCE).orElse(1) / 10);
    Scenario fine =
        withRoom(scenario)
            .without("integrator")
            .with(INTEGRATOR, usualIntegrator)
            .with(TOLERANCE, Math.max(TIGHTEST, tolerance));
    OptionalDouble longest = number(scenario, MAX_STEP);
    return longest.isEmpty() ? fine : fine.with(MAX_STEP, 0.7 * longest.getAsDouble());
  }

  private static Scenario withRoom(Scenario scenario) {
    double steps = 4 * number(scenario, MAX_STEPS).orElse(0);
    return scenario.with(MAX_STEPS, (int) Math.max(1e6, Math.min(1e9, steps)));
  }

  /** Where a solver allows no more nodes, fewer ones still show how much they matter. */
  private Scenario moreNodes(Scenario base, double ratio) {
    OptionalDouble nodes = number(base, NODES);
    if (nodes.isEmpty()) {
      return base;
    }
    double wish =
        Math.min(mostNodes(base), Math.max(ratio * nodes.getAsDouble(), nodes.getAsDouble() + 6));
    return base.with(
        NODES, (int) (wish >= 1.3 * nodes.getAsDouble() ? wish : nodes.getAsDouble() / ratio));
  }

  private double mostNodes(Scenario base) {
    return stefan.parts(Service.SOLVER).stream()
        .filter(part -> base.get(SOLVER).orElse("").equals(part.name()))
        .flatMap(part -> part.parameters().stream())
        .filter(parameter -> NODES.equals("solver." + parameter.name()))
        .mapToDouble(parameter -> parameter.range().max())
        .findFirst()
        .orElse(0);
  }

  /** Returns whether the run's nodes can be varied, so that the estimate covers space too. */
  boolean coversSpace() {
    return number(scenario, NODES).isPresent();
  }

  /** Returns whether a grid is run at so tight a tolerance that only the grid can be to blame. */
  boolean isGridToBlame() {
    return Double.isFinite(given.orderInSpace())
        && number(scenario, STEP).isEmpty()
        && number(scenario, TOLERANCE).orElse(1) <= 10 * FINE_TOLERANCE;
  }

  /** Returns whether an error is more than a control of the step could have let through. */
  boolean exceedsTolerance(double error) {
    return number(scenario, STEP).isEmpty()
        && error > 100 * number(scenario, TOLERANCE).orElse(1) * given.length();
  }

  /** Says how to make the error in space smaller by a factor. */
  String adviceInSpace(double factor, Scenario finer) {
    double nodes = number(scenario, NODES).orElse(0);
    double order = given.orderInSpace();
    double ratio = Double.isFinite(order) ? Math.pow(factor, 1 / order) : 2;
    long wish = (long) Math.min(mostNodes(scenario), rounded(Math.max(2, ratio) * nodes));
    return (wish > nodes ? "raise " + NODES + " to " + wish : "choose another " + SOLVER)
        + (!finer.get(SOLVER).equals(scenario.get(SOLVER))
            ? " or try " + SOLVER + " " + usualSolver
            : "");
  }

  /** Says how to make the error in time smaller by a factor. */
  String adviceInTime(double factor) {
    OptionalDouble step = number(scenario, STEP);
    OptionalDouble tolerance = number(scenario, TOLERANCE);
    if (step.isPresent()) {
      double ratio = Math.max(2, Math.pow(factor, 1 / Math.min(2, given.orderInTime())));
      return "lower "
          + STEP
          + " to "
          + Numbers.brief(rounded(step.getAsDouble() / ratio))
          + " or let "
          + usualIntegrator
          + " choose the steps";
    }
    if (tolerance.isEmpty()) {
      return "choose another " + INTEGRATOR;
    }
    double wish = Math.max(TIGHTEST, tolerance.getAsDouble() / Math.max(10, factor));
    return "lower " + TOLERANCE + " to " + Numbers.brief(rounded(wish));
  }

  /** Keeps two digits. */
  private static double rounded(double value) {
    double unit = Math.pow(10, Math.floor(Math.log10(value)) - 1);
    return Math.rint(value / unit) * unit;
  }

  /** A plug-in may have a key of the same name that is no number. */
  static OptionalDouble number(Scenario scenario, String key) {
    try {
      return OptionalDouble.of(Double.parseDouble(scenario.get(key).orElse("")));
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }
}
