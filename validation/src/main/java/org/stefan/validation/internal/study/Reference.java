package org.stefan.validation.internal.study;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.special.Erf;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Medium;
import org.stefan.api.Numbers;
import org.stefan.api.Service;
import org.stefan.simulation.Column;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Outcome;
import org.stefan.simulation.Problem;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.simulation.Summary;
import org.stefan.validation.ExactCase;
import org.stefan.validation.ExactCases;
import org.stefan.validation.Measure;
import org.stefan.validation.Refined;
import org.stefan.validation.internal.Keys;

/** A user's scenario, and the best solution of it that is to be had. */
public final class Reference {
  /** A prime, so that the times fall all over the steps and the probing periods. */
  private static final int ROWS = 211;

  /**
   * The share of a run that is studied if it ends early: near the end, errors grow without bound.
   */
  private static final double BEFORE_THE_END = 0.9;

  private static final double TOLERANCE = 1e-12;
  private static final double GRID_TOLERANCE = 1e-9;

  /** A multiple of the usual nodes, and a tolerance. */
  private record Rung(double nodes, double tolerance) {}

  private record Solved(Scenario scenario, Trace trace) {}

  private static final Rung USUAL = new Rung(1, 1e-10);
  private static final List<Rung> LADDER =
      List.of(
          new Rung(2.5, TOLERANCE),
          new Rung(2, 1e-11),
          new Rung(2.25, 1e-10),
          new Rung(1.75, 1e-9),
          new Rung(1.5, 1e-8),
          new Rung(1.25, 1e-7),
          new Rung(1, 1e-6));

  /** The scenario as given, but for its duration. */
  final Scenario scenario;

  /** The scenario as given, with its defaults. */
  final Simulation given;

  final Bench bench;
  final Methods methods;
  final Trace trace;

  /** The tightest tolerance that is known to complete. */
  final double tolerance;

  private final boolean exact;
  private final String description;
  private final double resolution;
  private final List<String> warnings = new ArrayList<>();

  private Reference(Stefan stefan, Scenario asGiven, @Nullable ExactCase known) {
    methods = new Methods(stefan);
    given = stefan.prepare(asGiven);
    Optional<ExactCase> solution = Optional.ofNullable(known).or(() -> neumann(given));
    double duration = span(stefan, asGiven);
    scenario = asGiven.with("run.duration", duration);
    Simulation problem = stefan.prepare(scenario);
    exact = solution.isPresent();
    if (solution.isPresent()) {
      Set<Measure> measures = Trace.measuresOf(solution.get());
      bench = new Bench(stefan, problem, measures, duration / ROWS, 0);
      trace = bench.exact(solution.get());
      tolerance = TOLERANCE;
      resolution = problem.length() * Math.max(Bench.ROUND_OFF, solution.get().uncertainty());
      description = "the exact solution (" + solution.get().description() + ")";
      return;
    }
    Set<Measure> measures = EnumSet.of(Measure.INTERFACE, Measure.L2, Measure.H1, Measure.MAXIMUM);
    bench = new Bench(stefan, problem, measures, duration / ROWS, 0);
    List<Solved> solved = twoFinest(stefan);
    Solved finest = solved.get(0);
    trace = finest.trace();
    tolerance = Keys.number(finest.scenario(), Refined.TOLERANCE.key()).orElseThrow();
    resolution =
        Math.max(trace.distance(solved.get(1).trace()), problem.length() * Bench.ROUND_OFF);
    description =
        "a fine solution, since no exact one is known ("
            + finest.scenario().get(Methods.SOLVER).orElseThrow()
            + " with "
            + finest.scenario().get(Refined.NODES.key()).orElse("its")
            + " nodes at a tolerance of "
            + Numbers.brief(tolerance)
            + ", within "
            + Numbers.brief(resolution)
            + " m of a coarser one)";
  }

  /** Solves a scenario finely, unless its solution is known. */
  public static Reference of(Stefan stefan, Scenario scenario, @Nullable ExactCase known) {
    return new Reference(stefan, scenario, known);
  }

  /** Returns for how long the run can be studied: to the end, if some setting gets there. */
  private double span(Stefan stefan, Scenario asGiven) {
    Summary summary = stefan.prepare(onRung(stefan, asGiven, solvers(stefan).get(0), USUAL)).run();
    if (summary.outcome() == Outcome.DIVERGED || summary.outcome() == Outcome.WORK_LIMIT) {
      Summary own = given.run();
      summary = own.get(Metric.END_TIME) > summary.get(Metric.END_TIME) ? own : summary;
    }
    if (summary.outcome() == Outcome.COMPLETED) {
      return given.duration();
    }
    double span = Methods.rounded(BEFORE_THE_END * summary.get(Metric.END_TIME));
    if (!(span > 0)) {
      throw unsolved(summary.reason());
    }
    warnings.add(
        "The run ends early: "
            + summary.reason()
            + ". Only the first "
            + Numbers.brief(span)
            + " s are studied.");
    return span;
  }

  /** Returns the default solver if it takes the scenario, and then the scenario's own. */
  private List<String> solvers(Stefan stefan) {
    String usual = Stefan.defaultType(Service.SOLVER).orElseThrow();
    try {
      stefan.prepare(Methods.adaptive(given.scenario(), TOLERANCE).without("solver"));
    } catch (InvalidScenarioException e) {
      return List.of(type(Methods.SOLVER));
    }
    return Stream.of(usual, type(Methods.SOLVER)).distinct().toList();
  }

  private Scenario onRung(Stefan stefan, Scenario base, String solver, Rung rung) {
    Scenario own = Methods.adaptive(base, rung.tolerance()).with(Methods.SOLVER, solver);
    Simulation usual = stefan.prepare(own.without(Refined.NODES.key()));
    double nodes =
        Math.max(
            Keys.number(usual.scenario(), Refined.NODES.key()).orElse(0),
            solver.equals(type(Methods.SOLVER))
                ? Keys.number(given.scenario(), Refined.NODES.key()).orElse(0)
                : 0);
    // A grid's own error is far above the tightest tolerances, which would only cost time.
    double loosest = Double.isFinite(usual.orderInSpace()) ? GRID_TOLERANCE : 0;
    return methods.withNodes(
        Methods.adaptive(own, Math.max(loosest, rung.tolerance())), solver, rung.nodes() * nodes);
  }

  /** Goes down the ladder until two settings of one solver have completed. */
  private List<Solved> twoFinest(Stefan stefan) {
    String firstFailure = "";
    for (String solver : solvers(stefan)) {
      List<Solved> solved = new ArrayList<>();
      for (Rung rung : LADDER) {
        Scenario fine = onRung(stefan, scenario, solver, rung);
        Bench.Trial trial = bench.run(fine);
        if (trial.trace() != null) {
          solved.add(new Solved(fine, trial.trace()));
        } else if (firstFailure.isEmpty()) {
          firstFailure = trial.failure();
        }
        if (solved.size() == 2) {
          if (!firstFailure.isEmpty()) {
            warnings.add(
                "The reference is the finest that completed; with a finer one, "
                    + firstFailure
                    + ".");
          }
          return solved;
        }
      }
    }
    throw unsolved(firstFailure);
  }

  private static InvalidScenarioException unsolved(String why) {
    return new InvalidScenarioException(
        List.of(new Problem("the scenario", "", "", "has no solution to converge to: " + why)));
  }

  /** Recognises a wall at a constant temperature on an ideal layer that starts from nothing. */
  private static Optional<ExactCase> neumann(Simulation given) {
    Medium medium = given.medium();
    double stefanNumber =
        medium.scaled(Keys.number(given.scenario(), "plant.wall_temperature").orElse(Double.NaN));
    if (!(stefanNumber > 0)
        || !given.body().features().isEmpty()
        || Keys.number(given.scenario(), "plant.initial_interface").orElse(1) != 0) {
      return Optional.empty();
    }
    double lambda = ExactCases.neumannConstant(stefanNumber);
    double alpha = medium.diffusivity();
    return Optional.of(
        ExactCase.of(
                "neumann",
                "Neumann's, at Stefan number " + Numbers.brief(stefanNumber),
                given.scenario())
            .with(Column.INTERFACE, t -> 2 * lambda * Math.sqrt(alpha * t))
            .withField(
                (x, t) ->
                    medium.temperature(
                        stefanNumber
                            * (1 - Erf.erf(x / (2 * Math.sqrt(alpha * t))) / Erf.erf(lambda)))));
  }

  /** Returns the type that the scenario has under a key. */
  String type(String key) {
    return given.scenario().get(key).orElseThrow();
  }

  public boolean exact() {
    return exact;
  }

  public String description() {
    return description;
  }

  /** Returns the smallest error in s that can be told, in m. */
  public double resolution() {
    return resolution;
  }

  public List<String> warnings() {
    return warnings;
  }
}
