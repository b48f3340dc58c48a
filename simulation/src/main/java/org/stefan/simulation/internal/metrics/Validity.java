package org.stefan.simulation.internal.metrics;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Body;
import org.stefan.api.Curve;
import org.stefan.api.Medium;
import org.stefan.api.Plant;
import org.stefan.api.StepBasis;
import org.stefan.api.internal.Tolerant;
import org.stefan.simulation.Metric;
import org.stefan.simulation.internal.history.Polynomial;
import org.stefan.simulation.internal.loop.StepSignals;
import org.stefan.simulation.internal.model.Experiment;
import org.stefan.simulation.internal.model.RunParts;

/**
 * How far and how long the model's premise fails: the liquid is supercooled, or the front recedes.
 *
 * <p>By the maximum principle supercooling can only begin at t = 0 or at the wall, and there only
 * while heat is drawn out. The front recedes only while it lasts. Holding to that keeps a solver's
 * ripples from being counted. A real plant also loses heat along its side and, once it is complete,
 * at its far end; its front recedes by itself; and its far phase may pass the melting point too.
 */
final class Validity {
  /** Supercooling below this share of the largest |u|, or ten tolerances, is numerical noise. */
  private static final double NOISE = 1e-6;

  /** These take heat from the front, which can then recede with nothing supercooled. */
  private static final Set<Body.Feature> DRAINS =
      Set.of(
          Body.Feature.FAR_PHASE,
          Body.Feature.FRONT_FLUX,
          Body.Feature.SIDE_LOSS,
          Body.Feature.MELTING_RANGE);

  private static final int INITIAL_POINTS = 256;

  private final Plant plant;
  private final Medium medium;
  private final double[] profile = new double[8];
  private @Nullable Polynomial frontSlope;
  private boolean supercooled;
  private double largest;
  private final boolean held;
  private final boolean ideal;
  private final boolean recedesByItself;
  private final Body body;
  private double highestBeyond;
  private final double noiseShare;
  private final Extreme deepest;
  private final Extreme warmest;
  private double supercooledTime;
  private double farthest;
  private double recession;
  private double recedingTime;

  Validity(RunParts parts, double initialPosition) {
    ideal = parts.experiment().ideal();
    body = parts.experiment().body();
    recedesByItself = !Collections.disjoint(body.features(), DRAINS);
    plant = parts.plant();
    medium = parts.experiment().medium();
    held = parts.experiment().wallTemperature() != null;
    noiseShare = Math.max(NOISE, 10 * Tolerant.of(parts.integrator()));
    deepest = new Extreme(-1, initialPeak(parts.experiment(), -1));
    warmest = new Extreme(1, initialPeak(parts.experiment(), 1));
    double outside =
        body.sideLoss().map(side -> medium.scaled(side.ambient().value(0))).orElse(0.0);
    largest = Math.max(Math.abs(outside), Math.max(deepest.highest(), warmest.highest()));
    supercooled = deepest.highest() > noise() && !isMushy();
    farthest = ideal ? parts.experiment().initialInterface() : initialPosition;
    body.farPhase()
        .ifPresent(far -> startBeyond(far.initialTemperature().mapValues(medium::scaled)));
  }

  private void startBeyond(Curve far) {
    highestBeyond = peak(far, 1, body.initialInterface(), body.length());
    largest = Math.max(largest, peak(far, -1, body.initialInterface(), body.length()));
  }

  /** With a melting range, what falls below the range has frozen. */
  private boolean isMushy() {
    return body.meltingRange() > 0;
  }

  /** Returns the largest of sign · u at t = 0, which is at least the interface's 0. */
  private static double initialPeak(Experiment experiment, double sign) {
    return peak(experiment.initialProfile(), sign, 0, experiment.initialInterface());
  }

  private static double peak(Curve profile, double sign, double start, double end) {
    double peak = 0;
    double from = start;
    for (int piece = 0; from < end && piece < INITIAL_POINTS; piece++) {
      double to = Math.min(end, profile.nextBreak(from));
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
    return noise() * medium.diffusivity() / Math.max(farthest, body.length() / 10);
  }

  /** Returns whether a held wall is nowhere in a step colder than any point has been. */
  boolean isWallWarmest(Span now) {
    return ideal && held && -now.wall().highestNode(-1) >= largest * (1 - NOISE);
  }

  void add(Span now, StepSignals signals) {
    Polynomial wall = now.wall();
    StepBasis basis = now.step.basis();
    largest = Math.max(largest, Math.abs(wall.atNode(basis.size() - 1)));
    boolean cooled = held || isDrawnWhereCold(now) || (!ideal && isCooledElsewhere(now));
    if (cooled) {
      deepest.add(isMushy() ? wall : now.lowest());
    }
    for (int node = 0; !ideal && node < basis.size(); node++) {
      highestBeyond = Math.max(highestBeyond, signals.highestBeyond[node]);
    }
    if (medium.freezing() && (held || now.flux.highestNode(1) > 0)) {
      warmest.add(wall);
    }
    if (ideal && !supercooled && !(cooled && wall.highestNode(-1) > noise())) {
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
      between(now, frontSlope, node, ideal || cooled || supercooled);
    }
  }

  /** Returns whether heat leaves the wall at a node, or beside one, at which that is cold. */
  private boolean isDrawnWhereCold(Span now) {
    Polynomial lowest = isMushy() ? now.wall() : now.lowest();
    for (int node = 1; node < now.step.basis().size(); node++) {
      if ((lowest.atNode(node - 1) < 0 || lowest.atNode(node) < 0)
          && (now.flux.atNode(node - 1) < 0 || now.flux.atNode(node) < 0)) {
        return true;
      }
    }
    return false;
  }

  private boolean isCooledElsewhere(Span now) {
    return body.sideLoss().isPresent() || now.position().atNode(0) >= body.length();
  }

  /** Follows the wall and the front from one node to the next, in which each turns at most once. */
  private void between(Span now, Polynomial slope, int node, boolean cooled) {
    double level = -noise();
    double from = now.step.basis().node(node - 1);
    double to = now.step.basis().node(node);
    boolean coldFirst = cooled && now.lowest().atNode(node - 1) < level;
    boolean coldLast = cooled && now.lowest().atNode(node) < level;
    boolean possible = supercooled || coldFirst || coldLast;
    if (!possible && !recedesByItself) {
      passes(now.position().atNode(node), false);
      return;
    }
    boolean backFirst = (possible || recedesByItself) && slope.atNode(node - 1) < level;
    boolean backLast = (possible || recedesByItself) && slope.atNode(node) < level;
    double wallTurn =
        coldFirst == coldLast ? to : Math.min(to, now.lowest().crossing(level, from, to));
    double frontTurn = backFirst == backLast ? to : Math.min(to, slope.crossing(level, from, to));
    double coldFrom = coldFirst ? from : wallTurn;
    double coldTo = coldLast ? to : wallTurn;
    double backFrom = backFirst ? from : frontTurn;
    double backTo = backLast ? to : frontTurn;
    double both = Math.max(0, Math.min(coldTo, backTo) - Math.max(coldFrom, backFrom));
    boolean coldFront = ideal && backLast;
    boolean pocket = possible && !coldLast && !coldFront && coldInside(now.step.state(node), level);
    // A cold pocket that left the wall lasts until it reaches the front or warms up.
    boolean throughout = supercooled && (pocket || (coldFront && !coldLast));
    supercooledTime +=
        now.length()
            * (throughout ? to - from : coldTo - coldFrom + (ideal ? backTo - backFrom - both : 0));
    recedingTime += now.length() * (backTo - backFrom);
    supercooled = coldLast || coldFront || pocket;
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
    if (!(plant.interfacePosition(state) > 0)) {
      return false;
    }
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
    boolean counted = ideal && supercooledTime > 0;
    return counted || deepest.highest() > noise() ? deepest.highest() : 0;
  }

  /** In freezing, u counts downward in temperature. */
  double minTemperature() {
    return medium.temperature(medium.freezing() ? warmest.highest() : -depth());
  }

  void report(Map<Metric, Double> values) {
    values.put(Metric.MAX_INTERFACE, farthest);
    values.put(Metric.SUPERCOOLING, isMushy() ? 0 : kelvin(medium, depth()));
    if (body.farPhase().isPresent() && !isMushy()) {
      values.put(Metric.SUPERHEATING, highestBeyond > noise() ? kelvin(medium, highestBeyond) : 0);
    }
    values.put(Metric.MIN_TEMPERATURE, minTemperature());
    values.put(Metric.SUPERCOOLED_TIME, depth() > 0 ? supercooledTime : 0);
    // No principle tells such a front's ripples from a retreat, but their size does.
    boolean ripples = recedesByItself && recession < noiseShare / 10 * farthest;
    values.put(Metric.RECESSION, ripples ? 0 : recession);
    values.put(Metric.RECEDING_TIME, ripples ? 0 : recedingTime);
  }
}
