package org.stefan.validation.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stefan.api.Integrator;
import org.stefan.api.Service;
import org.stefan.simulation.Column;
import org.stefan.simulation.Metric;
import org.stefan.simulation.Result;
import org.stefan.simulation.Run;
import org.stefan.simulation.Scenario;
import org.stefan.simulation.Simulation;

/**
 * What a time integrator must do. Its cases have exact solutions in the energy E, whatever the
 * grid, and its rows fall between the steps, so they test the dense output too.
 */
public abstract class IntegratorConformance extends PartConformance<Integrator> {
  /** Any method that converges does better, at the step that it chooses by default. */
  private static final double CLOSE = 2e-3;

  protected IntegratorConformance() {
    super(Service.INTEGRATOR);
  }

  @Override
  final Scenario setting() {
    // So few nodes that an explicit method can afford them.
    return calm().with("solver.nodes", 4).with("run.duration", 1).with("run.output_every", 0.0137);
  }

  private Scenario under(String law, double delay) {
    return scenario()
        .without("map")
        .without("probe")
        .without("estimator")
        .without("controller")
        .with("controller.type", law)
        .with("plant.delay", delay);
  }

  /** With its predictor the setpoint law gives U = U(0) exp(-rate t), under any delay. */
  private double setpointError(double delay, UnaryOperator<Scenario> change) {
    Scenario scenario =
        under("setpoint", delay).with("controller.target", 0.7).with("controller.rate", 4);
    return largestError(
        change.apply(scenario), t -> 0.7 - 0.3 * Math.exp(-4 * Math.max(0, t - delay)));
  }

  private double largestError(Scenario scenario, DoubleUnaryOperator energy) {
    Result result = trial().run(scenario);
    double[] times = result.column(Column.TIME);
    double[] found = result.column(Column.ENERGY);
    return IntStream.range(0, times.length)
        .mapToDouble(row -> Math.abs(found[row] - energy.applyAsDouble(times[row])))
        .max()
        .orElseThrow();
  }

  @Test
  void followsALoopWithALongDelayAShortOneAndNone() {
    for (double delay : new double[] {0.3, 1e-4, 0}) {
      assertEquals(
          0, setpointError(delay, same -> same), CLOSE, "E is wrong at a delay of " + delay + " s");
    }
  }

  /** Any consistent method integrates a constant exactly, if its steps end at the limits. */
  @Test
  void endsItsStepsAtJumpsAndStartsAfresh() {
    Scenario pulse = under("open-loop", 0.11).with("controller.flux", "if(t < 0.3137, 0.5, 0)");
    assertEquals(
        0,
        largestError(pulse, t -> 0.4 + 0.5 * Math.min(0.3137, Math.max(0, t - 0.11))),
        1e-9,
        "a step must end at its limit, and forget the rates from before a restart");
  }

  @Test
  void canBePausedAnywhere() {
    Simulation simulation = trial().prepare(scenario());
    Run run = simulation.start();
    for (double time = 0.0371; run.advanceTo(time); time += 0.0371) {
      assertEquals(time, run.time(), 1e-14, "a step passed its limit");
    }
    assertEquals(
        simulation.run().get(Metric.FINAL_INTERFACE),
        Trial.completed(run.summary()).get(Metric.FINAL_INTERFACE),
        CLOSE,
        "pausing changes the result");
  }

  /** Only for a method with the key {@code step}. */
  @Test
  void showsItsOrderBetweenStepsAndThroughTheDelay() {
    if (trial().part.parameters().stream().noneMatch(key -> key.name().equals("step"))) {
      return;
    }
    int order = trial().instance(scenario()).order();
    // A thick layer on three nodes is stable at these steps even for an explicit method.
    double[] errors =
        DoubleStream.of(0.05, 0.025)
            .map(
                step ->
                    setpointError(
                        0.2,
                        s ->
                            s.with("material.conductivity", 0.01)
                                .with("solver.nodes", 3)
                                .with("integrator.step", step)))
            .toArray();
    double seen = Math.log(errors[0] / errors[1]) / Math.log(2);
    assertTrue(
        seen > order - 0.5 || errors[1] < 1e-13,
        "it states order " + order + ", and shows " + seen);
  }
}
