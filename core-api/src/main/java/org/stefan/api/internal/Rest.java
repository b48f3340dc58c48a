package org.stefan.api.internal;

import org.stefan.api.Body;
import org.stefan.api.Boundary;
import org.stefan.api.Geometry;
import org.stefan.api.Medium;
import org.stefan.api.Observation;

/**
 * The steady state of the assumed body with its front held still, and an unknown loss there. A flux
 * w through a phase of conductance a makes u fall by w/a ∫dx/A.
 */
public final class Rest {
  /** Keeps a held far end from drawing an infinite flux, as a share of the bar. */
  private static final double LEAST_GAP = 0.01;

  /** Of the two-point Gauss rule. A plane body's integrands are linear, and need one. */
  private static final int CURVED_PANELS = 8;

  private static final double GAUSS_POINT = 0.5 - Math.sqrt(3) / 6;

  public final Surroundings wall;
  public final Surroundings farEnd;
  public final boolean twoPhase;

  /** k/(ρ c) with the near phase's c, in m²/s. */
  public final double nearConductance;

  public final double farConductance;

  /** The far phase's heat capacity over the near one's. */
  public final double farCapacity;

  private final Geometry geometry;
  private final double length;
  private final int panels;

  /** The near phase's rise in u at the wall and its heat, for a unit flux through it. */
  private double nearRise;

  private double nearHeat;

  /** Its volume, and its rise and heat for a unit sink in each volume. */
  private double volume;

  private double sinkRise;
  private double sinkHeat;
  private double farFlux;
  private double farHeat;
  private double farEndValue;

  public Rest(Body body) {
    Medium medium = body.medium();
    geometry = body.geometry();
    length = body.length();
    panels = geometry.power() == 0 ? 1 : CURVED_PANELS;
    double melting = medium.temperature(0);
    Body.Properties far = body.farPhase().map(Body.FarPhase::properties).orElse(body.nearPhase());
    twoPhase = body.farPhase().isPresent();
    wall = new Surroundings(body.wall(), medium, 1);
    farEnd =
        new Surroundings(
            body.farPhase().map(Body.FarPhase::end).orElse(Boundary.INSULATED),
            medium,
            geometry.area(length));
    nearConductance = medium.diffusivity();
    farConductance =
        nearConductance * far.conductivity().value(melting) / medium.material().conductivity();
    farCapacity = far.heatCapacity().value(melting) / medium.material().heatCapacity();
  }

  /** Solves for a front at s, with each phase's conductance times a factor. */
  public void solve(double time, double position, double nearFactor, double farFactor) {
    nearRise = 0;
    nearHeat = 0;
    sinkRise = 0;
    sinkHeat = 0;
    volume = geometry.volume(position);
    for (int i = 0; i < 2 * panels; i++) {
      double x = position * point(i);
      double resistance = resistance(x, position, nearFactor * nearConductance);
      nearRise += resistance;
      double before = geometry.volume(x);
      nearHeat += resistance * before;
      sinkRise += resistance * (volume - before);
      sinkHeat += resistance * (volume - before) * before;
    }
    if (twoPhase) {
      solveFar(time, Math.min(position, (1 - LEAST_GAP) * length), farFactor * farConductance);
    }
  }

  private void solveFar(double time, double position, double conductance) {
    double fall = 0;
    double cold = 0;
    for (int i = 0; i < 2 * panels; i++) {
      double x = position + (length - position) * point(i);
      double resistance = resistance(x, length - position, conductance);
      fall += resistance;
      cold += resistance * (geometry.volume(length) - geometry.volume(x));
    }
    farFlux =
        farEnd.held()
            ? -farEnd.value(time) / fall
            : -farEnd.flux(time, 0) / (1 + farEnd.transfer(time) * fall);
    farEndValue = -farFlux * fall;
    farHeat = -farCapacity * farFlux * cold;
  }

  private double point(int index) {
    int panel = index / 2;
    return (panel + (index % 2 == 0 ? GAUSS_POINT : 1 - GAUSS_POINT)) / panels;
  }

  private double resistance(double x, double width, double conductance) {
    return width / (2 * panels * conductance * geometry.area(x));
  }

  /**
   * Returns the largest amplitude, in m, with which a front can swing about a depth while the flux
   * stays above zero: a = ℓ / (ω |cosh(d sqrt(iω/α))|), which is good to 5%.
   */
  public static double largestSwing(
      double loss, double frequency, double depth, double diffusivity) {
    double turn = depth * Math.sqrt(frequency / (2 * diffusivity));
    return loss / (frequency * Math.hypot(Math.sinh(turn), Math.cos(turn)));
  }

  /** Returns u at the far end. */
  public double farEndValue() {
    return farEndValue;
  }

  /**
   * Records the heater's flux that makes up a loss at the front, a sink along the near phase, in
   * 1/s, and all that the ends draw.
   */
  public void givenLosses(double time, double loss, double sink, Observation result) {
    double through = loss + farFlux;
    result.setLoss(
        through + sink * volume - wall.flux(time, through * nearRise + sink * sinkRise),
        through * nearHeat + sink * sinkHeat + farHeat);
  }

  /** Records the whole loss, of which the front's is what the ends leave unexplained. */
  public void givenWholeLoss(double time, double loss, Observation result) {
    double through = (loss + wall.flux(time, 0)) / (1 + wall.transfer(time) * nearRise);
    result.setLoss(loss, through * nearHeat + farHeat);
  }
}
