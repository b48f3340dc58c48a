package org.stefan.integrators.internal;

import org.stefan.api.Equations;
import org.stefan.api.Integrator;
import org.stefan.api.Parameter;
import org.stefan.api.Part;

/**
 * L-stable Runge-Kutta methods at a fixed step, with as many stages as their order. The first stage
 * is a backward Euler step over the share γ of the step, and the last stage is the result.
 */
public final class DiagonallyImplicit implements Integrator {
  private static final Parameter<Double> STEP =
      Parameter.number("step", "s", "the time step; one that Newton's iteration fails on is split")
          .above(0)
          .orElse(FixedSteps.USUAL, FixedSteps::usual);

  public static final Part<Integrator> BACKWARD_EULER =
      Part.of(
          "backward-euler",
          "implicit, first order, at a fixed step",
          setup -> new DiagonallyImplicit(1, 1, setup.get(STEP)),
          STEP);

  public static final Part<Integrator> SDIRK2 =
      Part.of(
          "sdirk2",
          "implicit and L-stable, second order, at a fixed step",
          setup -> new DiagonallyImplicit(2, 1 - Math.sqrt(0.5), setup.get(STEP)),
          STEP);

  private final int order;
  private final double gamma;
  private final double step;

  private DiagonallyImplicit(int order, double gamma, double step) {
    this.order = order;
    this.gamma = gamma;
    this.step = step;
  }

  @Override
  public int order() {
    return order;
  }

  @Override
  public Stepper start(Equations equations) {
    return new DiagonalStepper(equations, gamma, step);
  }
}
