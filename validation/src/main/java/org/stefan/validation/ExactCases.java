package org.stefan.validation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.Erf;
import org.stefan.api.Curve;
import org.stefan.api.Numbers;
import org.stefan.simulation.Column;
import org.stefan.simulation.Scenario;
import org.stefan.validation.internal.study.PeriodicSolution;

/** The built-in exact cases. All are in the unit material, with T_m = 0, so that T is ±u. */
public final class ExactCases {
  /** A prime, so that the output times fall all over the steps and not on their ends. */
  private static final int ROWS = 211;

  private ExactCases() {}

  /** Returns every case that {@code stefan validate} runs. */
  public static List<ExactCase> all() {
    return Stream.concat(ideal().stream(), RealPlantCases.all().stream()).toList();
  }

  private static List<ExactCase> ideal() {
    return List.of(
        travellingWave(false),
        travellingWave(true),
        neumann(0.01),
        neumann(0.1),
        neumann(0.5),
        neumann(1),
        neumann(10),
        neumann("neumann-freezing", 1, -1),
        periodic(),
        constantFlux(),
        noFlux(),
        atRest(),
        setpoint("setpoint", 0),
        setpoint("setpoint-delay", 0.5),
        heldSetpoint(),
        withoutPredictor("setpoint-no-predictor", 1, 0.25),
        withoutPredictor("setpoint-unstable", 4, 0.01),
        averageLoop());
  }

  /** Returns one of {@link #all}. */
  public static Optional<ExactCase> named(String name) {
    return all().stream().filter(exact -> exact.name().equals(name)).findFirst();
  }

  /** Returns Neumann's case: a wall held at u = Ste, from s = 0. */
  public static ExactCase neumann(double stefanNumber) {
    return neumann("neumann-" + Numbers.exact(stefanNumber), stefanNumber, 1);
  }

  /** Returns the λ of Neumann's s = 2 λ √(α t): the root of √π λ exp(λ²) erf λ = Ste. */
  public static double neumannConstant(double stefanNumber) {
    if (!(stefanNumber > 0) || Double.isInfinite(stefanNumber)) {
      throw new IllegalArgumentException(
          "the Stefan number must be finite and above 0, not " + stefanNumber);
    }
    // The left side is at least 2 λ², and its logarithm does not overflow.
    double most = Math.min(30, Math.sqrt(stefanNumber));
    return new BrentSolver(1e-16, 1e-16 * most, 0)
        .solve(
            500,
            x -> Math.log(Math.sqrt(Math.PI) * x * Erf.erf(x) / stefanNumber) + x * x,
            most / 100,
            most);
  }

  private static ExactCase neumann(String name, double stefanNumber, double sign) {
    return neumannFrom(0, name, stefanNumber, sign)
        .withRoughStart(neumannFrom(0.5, name, stefanNumber, sign));
  }

  private static ExactCase neumannFrom(double age, String name, double stefanNumber, double sign) {
    double lambda = neumannConstant(stefanNumber);
    double wall = sign * stefanNumber;
    double perErf = 1 / Erf.erf(lambda);
    Curve front = t -> 2 * lambda * Math.sqrt(age + t);
    return solved(
        name,
        "a wall held at Stefan number "
            + Numbers.exact(stefanNumber)
            + (sign > 0 ? ", melting" : ", freezing")
            + ": s = 2λ√t",
        bar(1.25 * front.value(1), 1)
            .with("plant.process", sign > 0 ? "melting" : "freezing")
            .with("plant.wall_temperature", wall),
        front,
        (x, t) -> wall * (1 - Erf.erf(x / (2 * Math.sqrt(age + t))) * perErf));
  }

  /** From s = 0.5: a start from nothing is given a layer whose energy would show at 1e-9. */
  private static ExactCase travellingWave(boolean held) {
    Scenario bar = bar(1.75, 1);
    return solved(
        held ? "travelling-wave-held" : "travelling-wave",
        "u = exp(t - x) - 1 and s = t from t = 0.5, under the wall's "
            + (held ? "temperature" : "flux"),
        held
            ? bar.with("plant.wall_temperature", (Curve) t -> Math.expm1(0.5 + t))
            : heated(bar, (Curve) t -> Math.exp(0.5 + t)),
        t -> 0.5 + t,
        (x, t) -> Math.expm1(0.5 + t - x));
  }

  private static ExactCase periodic() {
    PeriodicSolution wave = new PeriodicSolution(0.8, 0.1, 10);
    return solved(
        "periodic",
        "the probing flux at a fixed depth: s = 0.8 + 0.1 sin 10t",
        heated(bar(1.2, 1), (Curve) wave::flux),
        t -> 0.8 + 0.1 * Math.sin(10 * t),
        wave::temperature);
  }

  private static ExactCase constantFlux() {
    return ExactCase.of(
            "constant-flux",
            "unit flux from s = 0: s(0.5) = 0.4248353 and s(1) = 0.7724438, both computed",
            heated(bar(1, 1), 1).with("plant.initial_interface", 0).with("run.output_every", 0.5))
        .with(Column.INTERFACE, ExactCases::underConstantFlux)
        .withUncertainty(5e-8)
        .withRoughStart();
  }

  private static double underConstantFlux(double time) {
    if (time != 0.5 && time != 1) {
      throw new IllegalArgumentException("s is known at t = 0.5 and 1, not at " + time);
    }
    return time == 1 ? 0.7724438 : 0.4248353;
  }

  private static ExactCase noFlux() {
    Scenario scenario = heated(layer(bar(1.25, 20), 1), 0).with("run.output_every", 20);
    return ExactCase.of(
            "no-flux", "a uniform layer, which fits no boundary, settles to s = E(0)", scenario)
        .with(Column.INTERFACE, t -> 1)
        .withField((x, t) -> 0)
        .withRoughStart();
  }

  private static ExactCase atRest() {
    return solved(
        "at-rest", "a front at rest stays at rest", heated(bar(1, 1), 0), t -> 0.4, (x, t) -> 0);
  }

  private static ExactCase setpoint(String name, double delay) {
    return ExactCase.of(
            name,
            "U = U(0) exp(-rate t), with a delay of " + Numbers.exact(delay),
            steered(2, 2, 0.25).with("plant.delay", delay))
        .with(Column.ENERGY, t -> 0.75 - 0.25 * Math.exp(-2 * Math.max(0, t - delay)))
        .with(Column.COMMAND, t -> 0.5 * Math.exp(-2 * t));
  }

  private static ExactCase heldSetpoint() {
    double period = 0.125;
    Curve command = t -> 0.5 * Math.pow(1 - 2 * period, Math.floor(t / period));
    return ExactCase.of(
            "setpoint-held",
            "U held for a period τ falls by 1 - rate τ each time",
            steered(1.06, 2, 0.25).with("conditions.sample_period", period))
        .with(Column.ENERGY, t -> 0.75 + command.value(t) * (t % period - 0.5))
        .with(Column.COMMAND, command);
  }

  /** By the method of steps, e = e(0) Σ (-rate (t - k D))^k / k! over k D < t. */
  private static ExactCase withoutPredictor(String name, double rate, double gap) {
    double delay = 0.5;
    Curve error =
        t -> {
          double sum = 1;
          double factorial = 1;
          for (int k = 1; k * delay < t; k++) {
            factorial *= k;
            sum += Math.pow(-rate * (t - k * delay), k) / factorial;
          }
          return -gap * sum;
        };
    return ExactCase.of(
            name,
            "e' = -rate e(t - D) at rate D = "
                + Numbers.exact(rate * delay)
                + "; the swings grow above π/2",
            steered(4, rate, gap).with("plant.delay", delay).with("controller.predictor", false))
        .with(Column.ENERGY, t -> 0.5 + gap + error.value(t))
        .with(Column.COMMAND, t -> -rate * error.value(t));
  }

  private static ExactCase averageLoop() {
    Scenario scenario =
        layer(bar(1, 2), 0)
            .with("map.type", "quadratic")
            .with("map.optimizer", 0.8)
            .with("map.optimum", 4)
            .with("map.hessian", -1)
            .with("estimator.type", "exact")
            .with("controller.type", "filtered")
            .with("controller.gain", -1)
            .with("controller.pole", 4);
    return ExactCase.of("average-loop", "e'' + c e' + c K H e = 0, damped critically", scenario)
        .with(Column.ENERGY, t -> 0.8 - 0.3 * (1 + 2 * t) * Math.exp(-2 * t))
        .with(Column.COMMAND, t -> 1.2 * t * Math.exp(-2 * t));
  }

  /** A case that starts from its own solution. */
  static ExactCase solved(
      String name, String description, Scenario bar, Curve front, ExactCase.Field field) {
    Scenario scenario = bar.with("plant.initial_interface", front.value(0));
    if (front.value(0) > 0) {
      scenario = scenario.with("plant.initial_profile", (Curve) x -> field.temperature(x, 0));
    }
    return ExactCase.of(name, description, scenario).with(Column.INTERFACE, front).withField(field);
  }

  static Scenario bar(double length, double duration) {
    return Scenario.empty()
        .with("material.conductivity", 1)
        .with("material.density", 1)
        .with("material.heat_capacity", 1)
        .with("material.latent_heat", 1)
        .with("material.melting_temperature", 0)
        .with("plant.length", length)
        .with("run.duration", duration)
        .with("run.output_every", duration / ROWS);
  }

  private static Scenario layer(Scenario bar, double temperature) {
    return bar.with("plant.initial_interface", 0.5)
        .with("plant.initial_profile", "uniform")
        .with("plant.initial_temperature", temperature);
  }

  static Scenario heated(Scenario bar, Object flux) {
    return bar.with("controller.type", "open-loop").with("controller.flux", flux);
  }

  private static Scenario steered(double duration, double rate, double gap) {
    return layer(bar(1, duration), 0)
        .with("controller.type", "setpoint")
        .with("controller.rate", rate)
        .with("controller.target", 0.5 + gap);
  }
}
