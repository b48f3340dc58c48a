package org.stefan.validation.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stefan.api.Range;
import org.stefan.simulation.Column;
import org.stefan.simulation.InvalidScenarioException;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;
import org.stefan.simulation.Stefan;
import org.stefan.validation.ExactCase;
import org.stefan.validation.Level;
import org.stefan.validation.Measure;
import org.stefan.validation.Refined;
import org.stefan.validation.Study;

/** Chooses and runs the levels of one exact case's studies. */
public final class CaseStudies {
  /** What a geometric method must reach on its finest grid. */
  private static final double GEOMETRIC_GOAL = 1e-11;

  /** What the integrator may leave under a method of fixed order, whose errors are far larger. */
  private static final double TIGHT = 1e-10;

  /** What a part with nothing to refine must reach as it is. */
  private static final double UNREFINED_GOAL = 1e-4;

  /** A study in time compares with its own grid, which may therefore be coarse. */
  private static final int NODES_IN_TIME = 8;

  /** An explicit method's stable steps have errors above round-off only on a grid this coarse. */
  private static final int NODES_IF_EXPLICIT = 4;

  private static final int MOST_LEVELS = 24;
  private static final int MOST_STEPS = 1 << 20;

  private final Stefan stefan;
  private final Methods methods;
  private final ExactCase exact;
  private final Map<String, Object> settings;
  private final double ratio;
  private final Bench bench;
  private final Trace solution;

  /** Takes the keys that every run gets, and the ratio between levels. */
  public CaseStudies(Stefan stefan, ExactCase exact, Map<String, Object> settings, double ratio) {
    this.stefan = stefan;
    this.exact = exact;
    this.settings = settings;
    this.ratio = ratio;
    methods = new Methods(stefan);
    Simulation problem = stefan.prepare(exact.scenario());
    bench =
        new Bench(
            stefan,
            problem,
            Trace.measuresOf(exact),
            problem.outputEvery(),
            problem.duration() / 2);
    solution = bench.exact(exact);
  }

  /**
   * Returns whether a solver supports the case's plant. Any other refusal is the study's to tell.
   */
  public boolean suits(String solver) {
    try {
      if (!isIdeal()) {
        stefan.prepare(on(solver, NODES_IN_TIME));
      }
      return true;
    } catch (InvalidScenarioException e) {
      return e.problems().stream().noneMatch(one -> one.message().contains("does not support"));
    }
  }

  private boolean isIdeal() {
    return bench.problem.body().features().isEmpty();
  }

  /** Refines a solver's grid under the default integrator, against the exact solution. */
  public Study inSpace(String solver) {
    Scenario base = on(solver, NODES_IN_TIME);
    double order = stefan.prepare(Methods.adaptive(base, TIGHT)).orderInSpace();
    boolean geometric = Double.isInfinite(order);
    Scenario tight = geometric ? Methods.adaptive(base, Methods.TIGHTEST) : finelyStepped(base);
    Optional<Range> range = methods.range(solver, Refined.NODES);
    Refined refined = range.isPresent() ? Refined.NODES : Refined.FIXED_SOLVER;
    double[] settings =
        range.map(allowed -> grids(allowed, geometric)).orElseGet(() -> new double[] {0});
    double goal = range.isEmpty() ? UNREFINED_GOAL : geometric ? GEOMETRIC_GOAL : 0;
    DoubleFunction<Level> run =
        nodes -> bench.run(Methods.with(tight, refined, nodes)).against(solution, nodes);
    Study study =
        new Study(
            exact.name(),
            solver,
            Methods.defaultIntegrator(),
            refined,
            order,
            DoubleStream.of(settings).mapToObj(run).toList(),
            bench.scaled(
                Math.max(5 * exact.uncertainty(), geometric ? Bench.ROUND_OFF : 10 * TIGHT)),
            bench.goals(goal));
    double finest = settings[settings.length - 1];
    double finer = range.isPresent() ? Methods.nearest(range.get(), finest * extension()) : finest;
    return finer > finest ? settle(study, run, finer) : study;
  }

  /** The error control passes over stiff cells, which turn a corner as the front crosses each. */
  private Scenario finelyStepped(Scenario base) {
    String key = "integrator.max_step";
    return Methods.adaptive(
        base.get(key).isPresent() ? base : base.with(key, bench.problem.duration() / 1000), TIGHT);
  }

  /** Returns the first power of the ratio that is at least 2. */
  private double extension() {
    return Math.pow(ratio, Math.ceil(Math.log(2) / Math.log(ratio) - 1e-9));
  }

  /** Adds a level to a study whose order is near the stated one, but has not settled on it. */
  private Study settle(Study study, DoubleFunction<Level> run, double finer) {
    Measure measure = study.measures().get(0);
    double gap = Math.abs(study.observedOrder(measure).orElse(Double.NaN) - study.statedOrder());
    if (!(gap > 0.07 && gap < 0.5) || ratio > 4) {
      return study;
    }
    List<Level> levels = new ArrayList<>(study.levels());
    levels.add(run.apply(finer));
    return new Study(
        study.name(),
        study.solver(),
        study.integrator(),
        study.refined(),
        study.statedOrder(),
        levels,
        study.floors(),
        study.bounds());
  }

  private double[] grids(Range range, boolean geometric) {
    DoubleStream wishes;
    if (geometric) {
      // A real plant's grids are crowded, which takes more nodes.
      wishes = IntStream.rangeClosed(3, 12).mapToDouble(i -> isIdeal() ? 2.0 * i : 4.0 * i - 4);
    } else {
      double finest =
          Methods.nearest(
              range, Math.max(isIdeal() ? 128 : 256, Math.min(8 * ratio * ratio, 1000)));
      wishes = factors().map(factor -> finest / factor);
    }
    return wishes.map(wish -> Methods.nearest(range, wish)).distinct().sorted().toArray();
  }

  /** Returns powers of the ratio from 1 to 8 or more; a ratio very near 1 has some left out. */
  private DoubleStream factors() {
    double needed = Math.ceil(Math.log(8) / Math.log(ratio) - 1e-9);
    double stride = Math.ceil(needed / MOST_LEVELS);
    int last = (int) Math.max(ratio <= 11 ? 2 : 1, Math.ceil(needed / stride));
    return IntStream.rangeClosed(0, last).mapToDouble(k -> Math.pow(ratio, k * stride));
  }

  /**
   * Refines an integrator's step, or else its tolerance. From a rough start only a tolerance is,
   * and so for a real plant, whose crowded grids are too stiff for a fixed step to show its order.
   */
  public Optional<Study> inTime(String solver, String integrator, boolean roughStart) {
    boolean rough = roughStart || !isIdeal();
    Optional<Range> tolerances = methods.range(integrator, Refined.TOLERANCE);
    Scenario base = on(solver, NODES_IN_TIME).with(Methods.INTEGRATOR, integrator);
    if (!rough && methods.range(integrator, Refined.STEP).isPresent()) {
      return Optional.of(bySteps(solver, integrator, base));
    }
    if (tolerances.isPresent()) {
      double[] settings =
          DoubleStream.of(1e-4, 1e-6, 1e-8, TIGHT).filter(tolerances.get()::contains).toArray();
      if (settings.length > 0) {
        double goal = 100 * settings[settings.length - 1];
        return Optional.of(study(solver, integrator, base, Refined.TOLERANCE, settings, goal));
      }
    }
    return rough
        ? Optional.empty()
        : Optional.of(
            study(
                solver,
                integrator,
                base,
                Refined.FIXED_INTEGRATOR,
                new double[] {0},
                UNREFINED_GOAL));
  }

  private Study bySteps(String solver, String integrator, Scenario usual) {
    double duration = bench.problem.duration();
    Scenario base = usual;
    Optional<Range> tolerances = methods.range(integrator, Refined.TOLERANCE);
    if (tolerances.isPresent()) {
      // It may still decide when the iteration within a step stops.
      double tolerance = Math.max(10 * Methods.TIGHTEST, 2 * tolerances.get().min());
      base = Methods.with(base, Refined.TOLERANCE, tolerance);
    }
    double order = prepareAt(base, MOST_STEPS).orderInTime();
    double delay = bench.problem.delay();
    double steps =
        Math.max(order >= 5 ? 4 : order >= 3 ? 32 : 64, delay > 0 ? duration / delay : 0);
    if (refused(base, steps)) {
      base = methods.withNodes(base, solver, NODES_IF_EXPLICIT);
      while (refused(base, steps) && steps < MOST_STEPS) {
        steps *= 2;
      }
      // The limit falls when the front recedes.
      steps *= 2;
    }
    double fewest = steps;
    double[] settings =
        factors().map(factor -> duration / Math.rint(fewest * factor)).distinct().toArray();
    return study(solver, integrator, base, Refined.STEP, settings, 0);
  }

  private Simulation prepareAt(Scenario base, double steps) {
    return stefan.prepare(Methods.with(base, Refined.STEP, bench.problem.duration() / steps));
  }

  private boolean refused(Scenario base, double steps) {
    try {
      prepareAt(base, steps);
      return false;
    } catch (InvalidScenarioException e) {
      return true;
    }
  }

  private Study study(
      String solver,
      String integrator,
      Scenario base,
      Refined refined,
      double[] settings,
      double goal) {
    double finest = settings[settings.length - 1];
    // E and U do not depend on the grid. Where s does, its error in space must cancel.
    Bench.Trial fine =
        exact.solution(Column.INTERFACE).isPresent()
            ? bench.run(Methods.adaptive(base, Methods.TIGHTEST))
            : new Bench.Trial(solution, null, "");
    DoubleFunction<Level> run =
        value -> bench.run(Methods.with(base, refined, value)).against(fine, value);
    Study study =
        new Study(
            exact.name(),
            solver,
            integrator,
            refined,
            stefan.prepare(Methods.with(base, refined, finest)).orderInTime(),
            DoubleStream.of(settings).mapToObj(run).toList(),
            bench.scaled(Bench.ROUND_OFF),
            bench.goals(goal));
    return settle(study, run, finest / extension());
  }

  private Scenario on(String solver, int nodes) {
    Scenario scenario = exact.scenario().with(Methods.SOLVER, solver);
    for (Map.Entry<String, Object> setting : settings.entrySet()) {
      scenario = scenario.with(setting.getKey(), setting.getValue());
    }
    return methods.withNodes(scenario, solver, nodes).with("run.max_steps", 4 * MOST_STEPS);
  }
}
