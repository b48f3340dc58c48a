package org.stefan.simulation.internal.metrics;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Medium;
import org.stefan.api.Plant;
import org.stefan.api.StepBasis;
import org.stefan.simulation.Metric;
import org.stefan.simulation.internal.history.Polynomial;
import org.stefan.simulation.internal.model.Experiment;
import org.stefan.simulation.internal.model.RunParts;

/**
 * How far and how long the model's premise fails: the liquid is supercooled, or the front recedes.
 *
 * <p>By the maximum principle supercooling can only begin at the wall or at t = 0, and the front
 * recedes only while it lasts. Holding to that keeps a solver's ripples from being counted.
 */
final class Validity {
  /** A layer at rest decays to the smallest doubles, whose sign means nothing. */
  private static final double UNDERFLOW = 1e-100;

  /** Supercooling below this share of the largest |u| at the wall is numerical noise. */
  private static final double NOISE = 1e-6;

  private static final int INITIAL_POINTS = 256;

  private final Plant plant;
  private final Medium medium;
  private final double[] profile = new double[8];
  private @Nullable Polynomial frontSlope;
  private boolean supercooled;
  private double largest;
  private double deepest;
  private double supercooledTime;
  private double farthest;
  private double recession;
  private double recedingTime;

  Validity(RunParts parts) {
    plant = parts.plant();
    medium = parts.experiment().medium();
    deepest = initialPeak(parts.experiment(), -1);
    largest = Math.max(deepest, initialPeak(parts.experiment(), 1));
    supercooled = deepest > noise();
    farthest = parts.experiment().initialInterface();
  }

  /** Returns the largest of sign · u at t = 0, which is at least the interface's 0. */
  static double initialPeak(Experiment experiment, double sign) {
    double peak = 0;
    for (int i = 0; i < INITIAL_POINTS; i++) {
      peak =
          Math.max(
              peak,
              sign
                  * experiment
                      .initialProfile()
                      .value(experiment.initialInterface() * i / INITIAL_POINTS));
    }
    return peak;
  }

  /** Returns the depth in u from which supercooling counts. */
  double noise() {
    return NOISE * largest + 1e-12;
  }

  void add(Span now) {
    Polynomial wall = now.wall();
    StepBasis basis = now.step.basis();
    largest = Math.max(largest, Math.abs(wall.atNode(basis.size() - 1)));
    deepest = now.record(deepest, wall, -1);
    if (!supercooled && wall.ceiling(-1) < noise()) {
      farthest = now.record(farthest, now.position(), 1);
      return;
    }
    if (frontSlope == null) {
      frontSlope = new Polynomial(basis);
    }
    // s s' / α is the slope of u just behind the front, so it has the scale of u.
    frontSlope.differentiate(
        now.position(), now.position().atNode(0) / (now.length() * medium.diffusivity()));
    for (int node = 1; node < basis.size() && basis.node(node - 1) < now.reach; node++) {
      between(now, frontSlope, node);
    }
  }

  /** Follows the wall and the front from one node to the next, in which each turns at most once. */
  private void between(Span now, Polynomial slope, int node) {
    double level = -noise();
    double from = now.step.basis().node(node - 1);
    double to = now.step.basis().node(node);
    double stop = Math.min(to, now.reach);
    boolean coldFirst = now.wall().atNode(node - 1) < level;
    boolean coldLast = now.wall().atNode(node) < level;
    boolean possible = supercooled || coldFirst || coldLast;
    boolean backFirst = possible && slope.atNode(node - 1) < level;
    boolean backLast = possible && slope.atNode(node) < level;
    double wallTurn =
        coldFirst == coldLast ? stop : Math.min(stop, now.wall().crossing(level, from, to));
    double frontTurn =
        backFirst == backLast ? stop : Math.min(stop, slope.crossing(level, from, to));
    double coldFrom = coldFirst ? from : wallTurn;
    double coldTo = coldLast ? stop : wallTurn;
    double backFrom = backFirst ? from : frontTurn;
    double backTo = backLast ? stop : frontTurn;
    double both = Math.max(0, Math.min(coldTo, backTo) - Math.max(coldFrom, backFrom));
    boolean pocket = possible && !coldLast && !backLast && coldInside(now.step.state(node), level);
    // A cold pocket that left the wall lasts until it reaches the front or warms up.
    boolean throughout = supercooled && (pocket || (backLast && !coldLast));
    supercooledTime +=
        now.length() * (throughout ? stop - from : coldTo - coldFrom + backTo - backFrom - both);
    recedingTime += now.length() * (backTo - backFrom);
    supercooled = coldLast || backLast || pocket;
    if (frontTurn < stop) {
      passes(now.position().value(frontTurn), true);
    }
    passes(stop == to ? now.position().atNode(node) : now.position().value(stop), backLast);
  }

  private void passes(double position, boolean receding) {
    farthest = position > farthest ? position : farthest;
    if (receding && farthest - position > recession) {
      recession = farthest - position;
    }
  }

  private boolean coldInside(double[] state, double level) {
    plant.profile(state, profile);
    for (double value : profile) {
      if (value < level) {
        return true;
      }
    }
    return false;
  }

  /** Returns a depth in u as a difference of temperature. */
  static double kelvin(Medium medium, double depth) {
    return depth * medium.material().latentHeat() / medium.material().heatCapacity();
  }

  void report(Map<Metric, Double> values) {
    values.put(Metric.MAX_INTERFACE, farthest);
    values.put(Metric.SUPERCOOLING, kelvin(medium, deepest < UNDERFLOW ? 0 : deepest));
    values.put(Metric.SUPERCOOLED_TIME, supercooledTime);
    values.put(Metric.RECESSION, recession);
    values.put(Metric.RECEDING_TIME, recedingTime);
  }
}
