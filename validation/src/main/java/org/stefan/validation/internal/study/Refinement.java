package org.stefan.validation.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.stefan.api.Range;
import org.stefan.simulation.Scenario;
import org.stefan.validation.Level;
import org.stefan.validation.Refined;
import org.stefan.validation.Study;
import org.stefan.validation.internal.Keys;

/** A user's own method at levels around the user's own setting. */
public final class Refinement {
  /** A coarser grid than this says nothing about the order, and may lose a fragile loop. */
  private static final double FEWEST_NODES = 8;

  private static final double LOWEST_ORDER = 0.5;
  private static final double LOOSEST_YARDSTICK = 5e-8;

  private final Reference reference;
  private final Refined refined;
  private final double[] settings;
  private final int own;
  private final List<Bench.Trial> trials = new ArrayList<>();
  private final Study study;

  /**
   * What the levels are compared with, and how small an error it can tell, as a share of the bar.
   */
  private record Yardstick(Bench.Trial trial, double floor) {}

  private Refinement(
      Reference reference,
      Scenario base,
      Refined refined,
      double given,
      DoubleStream others,
      Yardstick yardstick) {
    this.reference = reference;
    this.refined = refined;
    double sign = refined == Refined.NODES ? 1 : -1;
    settings =
        DoubleStream.concat(DoubleStream.of(given), others)
            .map(value -> sign * value)
            .distinct()
            .sorted()
            .map(value -> sign * value)
            .toArray();
    own = (int) DoubleStream.of(settings).takeWhile(value -> value != given).count();
    List<Level> levels = new ArrayList<>();
    for (double setting : settings) {
      Bench.Trial trial = reference.bench.run(Methods.with(base, refined, setting));
      trials.add(trial);
      levels.add(trial.against(yardstick.trial(), setting));
    }
    study =
        new Study(
            "scenario",
            reference.type(Methods.SOLVER),
            refined.inSpace() ? Methods.defaultIntegrator() : reference.type(Methods.INTEGRATOR),
            refined,
            refined.inSpace() ? reference.given.orderInSpace() : reference.given.orderInTime(),
            levels,
            reference.bench.scaled(yardstick.floor()),
            // Where no order is stated, refining must at least do no harm.
            levels.get(0).errors());
  }

  /** Changes the grid, under a tolerance that keeps the error in time out of it. */
  public static Refinement inSpace(Reference reference, double ratio) {
    boolean geometric = Double.isInfinite(reference.given.orderInSpace());
    double tolerance = Math.max(reference.tolerance, geometric ? 0 : 1e-9);
    Scenario base = Methods.adaptive(reference.scenario, tolerance);
    Yardstick yardstick =
        new Yardstick(
            new Bench.Trial(reference.trace, null, ""),
            Math.max(3 * reference.resolution() / reference.given.length(), tolerance));
    Optional<Range> range = reference.methods.range(reference.type(Methods.SOLVER), Refined.NODES);
    OptionalDouble given = Keys.number(reference.given.scenario(), Refined.NODES.key());
    if (range.isEmpty() || given.isEmpty()) {
      return new Refinement(
          reference, base, Refined.FIXED_SOLVER, 0, DoubleStream.empty(), yardstick);
    }
    double nodes = given.getAsDouble();
    DoubleStream factors =
        geometric
            ? DoubleStream.of(0.5, 0.75, 1.25, 1.5)
            : DoubleStream.of(1 / (ratio * ratio), 1 / ratio, Math.max(ratio, 1 + 1 / nodes));
    DoubleStream others =
        factors
            .map(factor -> Math.max(factor * nodes, Math.min(nodes, FEWEST_NODES)))
            .map(wish -> Methods.nearest(range.get(), wish));
    return new Refinement(reference, base, Refined.NODES, nodes, others, yardstick);
  }

  /** Changes the step, or else the tolerance, and compares on the scenario's own grid. */
  public static Refinement inTime(Reference reference, double ratio) {
    String integrator = reference.type(Methods.INTEGRATOR);
    OptionalDouble step = Keys.number(reference.given.scenario(), Refined.STEP.key());
    OptionalDouble tolerance = Keys.number(reference.given.scenario(), Refined.TOLERANCE.key());
    Optional<Range> tolerances = reference.methods.range(integrator, Refined.TOLERANCE);
    Refined refined = Refined.FIXED_INTEGRATOR;
    double given = 0;
    DoubleStream others = DoubleStream.empty();
    double tight = Double.isInfinite(reference.given.orderInSpace()) ? Methods.TIGHTEST : 1e-10;
    if (step.isPresent()) {
      refined = Refined.STEP;
      given = step.getAsDouble();
      int finer = ratio <= 2 ? 3 : ratio <= 10 ? 2 : 1;
      others = DoubleStream.iterate(given / ratio, length -> length / ratio).limit(finer);
    } else if (tolerance.isPresent() && tolerances.isPresent()) {
      refined = Refined.TOLERANCE;
      given = tolerance.getAsDouble();
      others =
          DoubleStream.of(100, 10, 0.1)
              .map(factor -> Methods.rounded(factor * tolerance.getAsDouble()))
              .filter(tolerances.get()::contains);
      tight = Math.max(Methods.TIGHTEST, Math.min(tight, given / 1000));
    }
    Bench.Trial fine = reference.bench.run(Methods.adaptive(reference.scenario, tight));
    while (fine.trace() == null && tight < LOOSEST_YARDSTICK) {
      tight *= 10;
      fine = reference.bench.run(Methods.adaptive(reference.scenario, tight));
    }
    Yardstick yardstick = new Yardstick(fine, Math.max(Bench.ROUND_OFF, tight));
    return new Refinement(reference, reference.scenario, refined, given, others, yardstick);
  }

  public Study study() {
    return study;
  }

  /** Returns the error in s at the user's own setting, against the reference. */
  public OptionalDouble totalError() {
    Trace mine = trials.get(own).trace();
    return finite(mine == null ? Double.NaN : mine.distance(reference.trace));
  }

  /**
   * Returns Richardson's estimate of the error at the user's setting: the change to the next level
   * over 1 - r^-p. The order p is the stated one, or less if three levels show less.
   */
  public OptionalDouble estimate() {
    double change = change(own);
    if (refined == Refined.TOLERANCE || Double.isNaN(change) || change == 0) {
      return finite(change);
    }
    double logRatio = Math.abs(Math.log(settings[own + 1] / settings[own]));
    double shrinking = own > 0 ? change(own - 1) / change : change / change(own + 1);
    double order = study.statedOrder();
    if (Double.isFinite(order) && Double.isFinite(shrinking)) {
      order = Math.min(order, Math.max(LOWEST_ORDER, Math.log(shrinking) / logRatio));
    }
    return finite(change / -Math.expm1(-order * logRatio));
  }

  /** Returns how far s moves from a level to the next, or NaN if either is missing. */
  private double change(int level) {
    if (level + 1 >= trials.size()) {
      return Double.NaN;
    }
    Trace coarse = trials.get(level).trace();
    Trace fine = trials.get(level + 1).trace();
    return coarse == null || fine == null ? Double.NaN : coarse.distance(fine);
  }

  private static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
