package org.stefan.simulation.internal.metrics;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Curve;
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
 * <p>By the maximum principle supercooling can only begin at t = 0 or at the wall, and there only
 * while heat is drawn out. The front recedes only while it lasts. Holding to that keeps a solver's
 * ripples from being counted.
 */
final class Validity {
  /** Supercooling below this share of the largest |u|, or ten tolerances, is numerical noise. */
  private static final double NOISE = 1e-6;

  private static final int INITIAL_POINTS = 256;

  private final Plant plant;
  private final Medium medium;
  private final double[] profile = new double[8];
  private @Nullable Polynomial frontSlope;
  private boolean supercooled;
  private double largest;
  private final boolean held;
  private final double noiseShare;
  private final Extreme deepest;
  private final Extreme warmest;
  private double supercooledTime;
  private double farthest;
  private double recession;
  private double recedingTime;

  Validity(RunParts parts) {
    plant = parts.plant();
    medium = parts.experiment().medium();
    held = parts.experiment().wallTemperature() != null;
    noiseShare = Math.max(NOISE, 10 * parts.integrator().relativeStepTolerance());
    deepest = new Extreme(-1, initialPeak(parts.experiment(), -1));
    warmest = new Extreme(1, initialPeak(parts.experiment(), 1));
    largest = Math.max(deepest.highest(), warmest.highest());
    supercooled = deepest.highest() > noise();
    farthest = parts.experiment().initialInterface();
  }

  /** Returns the largest of sign · u at t = 0, which is at least the interface's 0. */
  private static double initialPeak(Experiment experiment, double sign) {
    Curve profile = experiment.initialProfile();
    double thickness = experiment.initialInterface();
    double peak = 0;
    double from = 0;
    for (int piece = 0; from < thickness && piece < INITIAL_POINTS; piece++) {
      double to = Math.min(thickness, profile.nextBreak(from));
      for (int i = 0; i < INITIAL_POINTS; i++) {
        double value = sign * profile.value(from + (to - from) * i / INITIAL_POINTS);
        peak = value > peak ? value : peak;
      }
      from = to;
    }
    return peak;
  }

  /** Returns the depth in u from which supercooling counts. */
  double noise() {
    return noiseShare * largest + 1e-12;
  }

  /** Returns the v that would hold the wall at the level of {@link #noise}. */
  double fluxNoise() {
    return noise() * medium.diffusivity() / farthest;
  }

  /** Returns whether a held wall is nowhere in a step colder than any point has been. */
  boolean isWallWarmest(Span now) {
    return held && -now.wall().highestNode(-1) >= largest * (1 - NOISE);
  }

  void add(Span now) {
    Polynomial wall = now.wall();
    StepBasis basis = now.step.basis();
    largest = Math.max(largest, Math.abs(wall.atNode(basis.size() - 1)));
    boolean cooled = held || now.flux.highestNode(-1) > 0;
    if (cooled) {
      deepest.add(wall);
    }
    if (medium.freezing() && (held || now.flux.highestNode(1) > 0)) {
      warmest.add(wall);
    }
    if (!supercooled && !(cooled && wall.highestNode(-1) > noise())) {
      farthest = Math.max(farthest, now.position().highestNode(1));
      return;
    }
    if (frontSlope == null) {
      frontSlope = new Polynomial(basis);
    }
    // s s' / α is the slope of u just behind the front, so it has the scale of u.
    frontSlope.differentiate(
        now.position(), now.position().atNode(0) / (now.length() * medium.diffusivity()));
    for (int node = 1; node < basis.size(); node++) {
      between(now, frontSlope, node);
    }
  }

  /** Follows the wall and the front from one node to the next, in which each turns at most once. */
  private void between(Span now, Polynomial slope, int node) {
    double level = -noise();
    double from = now.step.basis().node(node - 1);
    double to = now.step.basis().node(node);
    boolean coldFirst = now.wall().atNode(node - 1) < level;
    boolean coldLast = now.wall().atNode(node) < level;
    boolean possible = supercooled || coldFirst || coldLast;
    boolean backFirst = possible && slope.atNode(node - 1) < level;
    boolean backLast = possible && slope.atNode(node) < level;
    double wallTurn =
        coldFirst == coldLast ? to : Math.min(to, now.wall().crossing(level, from, to));
    double frontTurn = backFirst == backLast ? to : Math.min(to, slope.crossing(level, from, to));
    double coldFrom = coldFirst ? from : wallTurn;
    double coldTo = coldLast ? to : wallTurn;
    double backFrom = backFirst ? from : frontTurn;
    double backTo = backLast ? to : frontTurn;
    double both = Math.max(0, Math.min(coldTo, backTo) - Math.max(coldFrom, backFrom));
    boolean pocket = possible && !coldLast && !backLast && coldInside(now.step.state(node), level);
    // A cold pocket that left the wall lasts until it reaches the front or warms up.
    boolean throughout = supercooled && (pocket || (backLast && !coldLast));
    supercooledTime +=
        now.length() * (throughout ? to - from : coldTo - coldFrom + backTo - backFrom - both);
    recedingTime += now.length() * (backTo - backFrom);
    supercooled = coldLast || backLast || pocket;
    if (frontTurn < to) {
      passes(now.position().value(frontTurn), true);
    }
    passes(now.position().atNode(node), backLast);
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

  private double depth() {
    return supercooledTime > 0 || deepest.highest() > noise() ? deepest.highest() : 0;
  }

  /** In freezing, u counts downward in temperature. */
  double minTemperature() {
    return medium.temperature(medium.freezing() ? warmest.highest() : -depth());
  }

  void report(Map<Metric, Double> values) {
    values.put(Metric.MAX_INTERFACE, farthest);
    values.put(Metric.SUPERCOOLING, kelvin(medium, depth()));
    values.put(Metric.MIN_TEMPERATURE, minTemperature());
    values.put(Metric.SUPERCOOLED_TIME, supercooledTime);
    values.put(Metric.RECESSION, recession);
    values.put(Metric.RECEDING_TIME, recedingTime);
  }
}
