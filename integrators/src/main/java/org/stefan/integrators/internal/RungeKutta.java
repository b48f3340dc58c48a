package org.stefan.integrators.internal;

import java.util.OptionalDouble;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.stefan.api.Equations;
import org.stefan.api.ExplicitIntegrator;
import org.stefan.api.Integrator;
import org.stefan.api.Parameter;
import org.stefan.api.Part;
import org.stefan.api.Setup;
import org.stefan.api.Step;
import org.stefan.api.StepBasis;

/**
 * The classical Runge-Kutta method, stepped by Hipparchus. It uses no Jacobian and no iteration of
 * ours, which makes it a check on the others. Unlike them, it allocates in every step.
 */
public final class RungeKutta implements ExplicitIntegrator {
  private static final Parameter<Double> STEP =
      Parameter.number(
              "step", "s", "a fixed time step; without one, the step follows the stability limit")
          .above(0)
          .optional();

  public static final Part<Integrator> PART =
      Part.of(
          "runge-kutta",
          "explicit, fourth order, from Hipparchus; a reference for coarse grids",
          RungeKutta::new,
          STEP);

  private static final int ORDER = 4;
  private static final StepBasis CUBIC = new StepBasis(0, 0.25, 0.75, 1);

  private final OptionalDouble fixedStep;
  private final double longest;

  private RungeKutta(Setup setup) {
    fixedStep = setup.find(STEP).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    longest = fixedStep.orElse(FixedSteps.usual(setup));
  }

  @Override
  public int order() {
    return ORDER;
  }

  /** The real root of z³ - 4 z² + 12 z = 24. */
  @Override
  public double stabilityInterval() {
    return 2.785293563405282;
  }

  @Override
  public OptionalDouble fixedStep() {
    return fixedStep;
  }

  @Override
  public Stepper start(Equations equations) {
    return new Stepping(equations, longest);
  }

  private static final class Stepping implements Stepper, OrdinaryDifferentialEquation {
    private final Equations equations;
    private final ClassicalRungeKuttaIntegrator method;
    private final FixedSteps steps;
    private final Step step;
    private final double[] start;
    private final double[] end;
    private double time;

    Stepping(Equations equations, double length) {
      this.equations = equations;
      method = new ClassicalRungeKuttaIntegrator(length);
      steps = new FixedSteps(length);
      step = new Step(CUBIC, equations.whole().to());
      start = step.state(0);
      end = step.state(CUBIC.size() - 1);
    }

    @Override
    public int getDimension() {
      return start.length;
    }

    @Override
    public double[] computeDerivatives(double time, double[] state) {
      double[] rate = new double[state.length];
      equations.whole().rates(time, state, rate);
      return rate;
    }

    @Override
    public void restart(double time, double[] state) {
      this.time = time;
      steps.restart(time);
      System.arraycopy(state, 0, end, 0, end.length);
    }

    @Override
    public Step advance(double limit) {
      for (int node = 0; node < CUBIC.size() - 1; node++) {
        System.arraycopy(end, 0, step.state(node), 0, end.length);
      }
      step.span(time, steps.after(time, limit));
      if (step.end() - time > equations.lookBack() * (1 + 1e-9)) {
        // The step reads its own past. Each pass over it gains one order.
        for (int pass = 0; pass <= ORDER; pass++) {
          equations.preview(step);
          take();
        }
      } else {
        take();
      }
      time = step.end();
      return step;
    }

    /** Fills in the end, and the inner nodes from the cubic with the rates at both ends. */
    private void take() {
      double length = step.end() - time;
      double[] startRate = computeDerivatives(time, start);
      System.arraycopy(method.singleStep(this, time, start, step.end()), 0, end, 0, end.length);
      double[] endRate = computeDerivatives(step.end(), end);
      for (int node = 1; node < CUBIC.size() - 1; node++) {
        double x = CUBIC.node(node);
        double[] inner = step.state(node);
        for (int i = 0; i < inner.length; i++) {
          inner[i] =
              start[i]
                  + x * x * (3 - 2 * x) * (end[i] - start[i])
                  + length * x * (1 - x) * ((1 - x) * startRate[i] - x * endRate[i]);
        }
      }
    }
  }
}
