package org.stefan.validation;

import static org.stefan.validation.ExactCases.bar;
import static org.stefan.validation.ExactCases.heated;
import static org.stefan.validation.ExactCases.solved;

import java.util.List;
import org.hipparchus.special.Erf;
import org.stefan.api.Curve;
import org.stefan.simulation.Column;
import org.stefan.simulation.Scenario;

/**
 * Exact cases beyond the ideal plant. The near phase is the unit material. Unless a case says
 * otherwise, a far phase has k = 2 and c = 0.8, and is at -0.5 far away. Each λ is the root of its
 * front's heat balance, found in arithmetic of 30 digits.
 */
final class RealPlantCases {
  private static final double FAR_DIFFUSIVITY = 2.5;

  /** The travelling waves start at this time, and so at this depth. */
  private static final double WAVE_AGE = 0.25;

  /** The time by which the steady cases have settled to round-off. */
  private static final double SETTLED = 60;

  /** The rounding of a λ to twelve digits, or the accuracy of a table of properties. */
  private static final double DIGITS = 1e-11;

  private RealPlantCases() {}

  static List<ExactCase> all() {
    return List.of(
        twoPhaseWave(),
        waveWithLosses(),
        plainWave(
            "wave-convective",
            "a convective wall",
            waveBar()
                .with("wall.heat_transfer", 4)
                .with("wall.ambient", aged(t -> 1.25 * Math.exp(t) - 1))),
        plainWave(
            "wave-heater-lag",
            "a heater that lags",
            heated(waveBar(), aged(t -> 1.5 * Math.exp(t)))
                .with("wall.lag", 0.5)
                .with("wall.initial_flux", Math.exp(WAVE_AGE))),
        plainWave(
            "wave-heater-mass",
            "a heater with mass",
            heated(waveBar(), aged(t -> 3.5 * Math.exp(t)))
                .with("wall.heater_capacity", 2)
                .with("wall.contact", 4)
                .with("wall.heater_temperature", 1.25 * Math.exp(WAVE_AGE) - 1)),
        wave(
                "wave-conductivity",
                "k = 1 + T",
                heated(waveBar(), aged(t -> 1 + t)).with("material.conductivity", "1 + T"),
                z -> z)
            .withUncertainty(DIGITS),
        twoPhaseNeumann(),
        tarzia(),
        kirchhoff(),
        lineSource(),
        pointSource(),
        shrinkingCore("cylinder", 1),
        shrinkingCore("sphere", 2),
        steadyWithLoss(),
        steadyShell(),
        meltingRange());
  }

  private static Scenario twoPhase(Scenario bar, Curve farProfile) {
    return bar.with("far_phase.conductivity", 2)
        .with("far_phase.heat_capacity", 0.8)
        .with("far_phase.initial_profile", farProfile);
  }

  private static Scenario curved(Scenario bar, String shape, String direction, double radius) {
    return bar.with("plant.geometry", shape)
        .with("plant.direction", direction)
        .with("plant.radius", radius);
  }

  private static Scenario waveBar() {
    return bar(1, 0.5);
  }

  private static Curve aged(Curve input) {
    return t -> input.value(WAVE_AGE + t);
  }

  /** Takes the temperature over z = t - x. */
  private static ExactCase wave(String name, String feature, Scenario bar, Curve profile) {
    return solved(
        name,
        "the travelling wave s = t, with " + feature,
        bar,
        t -> WAVE_AGE + t,
        (x, t) -> profile.value(WAVE_AGE + t - x));
  }

  private static ExactCase plainWave(String name, String feature, Scenario bar) {
    return wave(name, feature, bar, Math::expm1);
  }

  private static ExactCase twoPhaseWave() {
    Scenario bar =
        twoPhase(waveBar(), x -> 0.5 * Math.expm1(0.4 * (WAVE_AGE - x)))
            .with("far_end.flux", aged(t -> -0.4 * Math.exp(0.4 * (t - 1))));
    return wave(
        "wave-two-phase",
        "two phases and a cooled end",
        heated(bar, aged(t -> 1.4 * Math.exp(t))),
        z -> 1.4 * Math.expm1(z));
  }

  private static ExactCase waveWithLosses() {
    return wave(
        "wave-losses",
        "losses along the side and at the front",
        heated(waveBar(), aged(t -> Math.exp(2 * t) + Math.exp(-t) / 2))
            .with("plant.side_loss", 2)
            .with("plant.ambient", 0)
            .with("plant.front_flux", -0.5),
        z -> (Math.exp(2 * z) - Math.exp(-z)) / 2);
  }

  /** Two phases with s = 2λ√t and a constant wall temperature, before the far end is felt. */
  private static ExactCase similar(
      String name, String description, Scenario bar, double age, double lambda, double wall) {
    double atFront = Erf.erfc(lambda / Math.sqrt(FAR_DIFFUSIVITY));
    Curve far = x -> 0.5 * (Erf.erfc(x / (2 * Math.sqrt(FAR_DIFFUSIVITY * age))) / atFront - 1);
    return solved(
            name,
            description,
            twoPhase(bar, far),
            t -> 2 * lambda * Math.sqrt(age + t),
            (x, t) -> wall * (1 - Erf.erf(x / (2 * Math.sqrt(age + t))) / Erf.erf(lambda)))
        .withUncertainty(DIGITS);
  }

  private static ExactCase twoPhaseNeumann() {
    return similar(
        "two-phase-neumann",
        "a held wall melts a cold solid: s = 2λ√t",
        bar(1, 0.006).with("plant.wall_temperature", 1),
        0.008,
        0.460120524237,
        1);
  }

  private static ExactCase tarzia() {
    double age = 0.006;
    return similar(
        "two-phase-convective",
        "Tarzia's case: h = 2/√t melts a cold solid, and s = 2λ√t",
        bar(1, 0.006)
            .with("wall.heat_transfer", (Curve) t -> 2 / Math.sqrt(age + t))
            .with("wall.ambient", 1),
        age,
        0.334620271602,
        0.563349003125);
  }

  private static ExactCase kirchhoff() {
    double age = 0.5;
    double lambda = ExactCases.neumannConstant(1.5);
    return solved(
            "kirchhoff",
            "k = c = 1 + T, so that T + T²/2 is Neumann's solution",
            bar(2.25, 1)
                .with("material.conductivity", "1 + T")
                .with("material.heat_capacity", "1 + T")
                .with("plant.wall_temperature", 1),
            t -> 2 * lambda * Math.sqrt(age + t),
            (x, t) ->
                Math.sqrt(4 - 3 * Erf.erf(x / (2 * Math.sqrt(age + t))) / Erf.erf(lambda)) - 1)
        .withUncertainty(DIGITS);
  }

  private static ExactCase lineSource() {
    double age = 0.1;
    double lambda = 0.445472588930;
    double atFront = exponentialIntegral(lambda * lambda / FAR_DIFFUSIVITY);
    Curve far =
        x ->
            0.5
                * (exponentialIntegral(square(0.1 + x) / (4 * FAR_DIFFUSIVITY * age)) / atFront
                    - 1);
    Scenario bar =
        twoPhase(curved(bar(1.9, 0.9), "cylinder", "outward", 0.1), far)
            .with("far_end.flux", (Curve) t -> -Math.exp(-0.4 / (age + t)) / atFront);
    return solved(
            "radial-line-source",
            "a line source melts a cold solid, and the front's radius is 2λ√t",
            heated(bar, (Curve) t -> 50 / Math.PI * Math.exp(-0.0025 / (age + t))),
            t -> 2 * lambda * Math.sqrt(age + t) - 0.1,
            (x, t) ->
                2.5
                    / Math.PI
                    * (exponentialIntegral(square(0.1 + x) / (4 * (age + t)))
                        - exponentialIntegral(lambda * lambda)))
        .withUncertainty(DIGITS);
  }

  private static ExactCase pointSource() {
    double age = 0.1;
    Curve shape = eta -> Math.exp(-eta * eta) / eta - Math.sqrt(Math.PI) * Erf.erfc(eta);
    return solved(
        "radial-point-source",
        "a point source, and the front's radius is √t",
        heated(
            curved(bar(1, 0.9), "sphere", "outward", 0.1),
            (Curve) t -> 50 * Math.sqrt(age + t) * Math.exp(0.25 - 0.0025 / (age + t))),
        t -> Math.sqrt(age + t) - 0.1,
        (x, t) ->
            Math.exp(0.25)
                / 4
                * (shape.value((0.1 + x) / (2 * Math.sqrt(age + t))) - shape.value(0.5)));
  }

  /** Both phases are the unit material. The heat at the front is made up to fit. */
  private static ExactCase shrinkingCore(String shape, int power) {
    double dimensions = power + 1;
    Curve core = t -> Math.sqrt(0.64 - 2 * dimensions * t);
    Scenario bar =
        twoPhase(curved(bar(1, 0.24 / dimensions), shape, "inward", 1), x -> square(1 - x) - 0.64)
            .with("far_phase.conductivity", 1)
            .with("far_phase.heat_capacity", 1)
            .with("plant.front_flux", core.mapValues(a -> dimensions / a - 2 * a));
    return solved(
        "radial-core-" + shape,
        "a solid core that includes r = 0 shrinks, with its radius² linear in t",
        heated(bar, 4),
        core.mapValues(a -> 1 - a),
        (x, t) -> 2 * (square(1 - x) - square(core.value(t))));
  }

  private static ExactCase steady(String name, String description, Scenario bar, double front) {
    Scenario cold = bar.with("plant.initial_interface", 0.5).with("plant.initial_profile", 0);
    return ExactCase.of(name, description, cold.with("run.output_every", SETTLED))
        .with(Column.INTERFACE, t -> front)
        .withUncertainty(DIGITS);
  }

  /** The bar is twice the depth, so that the front has the same place in a cell of each grid. */
  private static ExactCase steadyWithLoss() {
    double front = 0.588188300836;
    return steady(
        "steady-losses",
        "a front stops where the side and the front lose the wall's flux",
        heated(bar(2 * front, SETTLED), 1)
            .with("plant.side_loss", 2)
            .with("plant.ambient", -0.5)
            .with("plant.front_flux", -0.25),
        front);
  }

  private static ExactCase steadyShell() {
    return steady(
        "steady-shell",
        "a spherical shell between held ends settles at s = 1/3",
        curved(twoPhase(bar(1, SETTLED), x -> -0.5), "sphere", "outward", 1)
            .with("plant.wall_temperature", 1)
            .with("far_end.temperature", -0.5),
        1.0 / 3);
  }

  /** T is linear in an error function on each side of the range and within it. */
  private static ExactCase meltingRange() {
    Scenario bar =
        twoPhase(bar(0.75, 0.02), x -> -0.5)
            .with("far_phase.conductivity", 1)
            .with("far_phase.heat_capacity", 1)
            .with("material.melting_range", 0.2)
            .with("plant.initial_interface", 0)
            .with("plant.wall_temperature", 1);
    return ExactCase.of(
            "melting-range", "latent heat over a range, from a held wall: s = 2λ√t", bar)
        .with(Column.INTERFACE, t -> 2 * 0.480855912997 * Math.sqrt(t))
        .withUncertainty(1e-9);
  }

  private static double square(double x) {
    return x * x;
  }

  /** Returns E₁(x) by its series, which is good to 1e-15 up to x = 5. */
  private static double exponentialIntegral(double x) {
    double sum = -0.5772156649015329 - Math.log(x);
    double term = -1;
    for (int k = 1; k <= 40; k++) {
      term *= -x / k;
      sum += term / k;
    }
    return sum;
  }
}
