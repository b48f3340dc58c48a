package org.stefan.integrators.internal;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.stefan.api.Equations;
import org.stefan.api.Integrator;
import org.stefan.api.Step;
import org.stefan.api.StepBasis;

/** Takes the steps of a {@link DiagonallyImplicit} method. */
final class DiagonalStepper implements Integrator.Stepper {
  private static final StepBasis LINE = new StepBasis(0, 1);

  private final double gamma;

  private final FixedSteps steps;
  private final DoublePredicate attemptEither = this::attemptEither;
  private final StageIteration iteration;
  private final Step step;
  private final double[] start;
  private final double[] end;
  private final double[] known;
  private final double[] stage;

  /** The mean rate over the last step, for a first guess. */
  private final double[] trend;

  private double time;

  DiagonalStepper(Equations equations, double gamma, double longest) {
    this.gamma = gamma;

    int size = equations.whole().to();
    steps = new FixedSteps(longest);
    step = new Step(LINE, size);
    iteration = new StageIteration(equations, step, gamma);
    start = step.state(0);
    end = step.state(1);
    known = new double[size];
    stage = new double[size];
    trend = new double[size];
  }

  @Override
  public void restart(double time, double[] state) {
    this.time = time;
    steps.restart(time);
    System.arraycopy(state, 0, end, 0, end.length);
    Arrays.fill(trend, 0);
  }

  @Override
  public Step advance(double limit) {
    System.arraycopy(end, 0, start, 0, start.length);
    steps.take(time, limit, attemptEither);
    for (int i = 0; i < trend.length; i++) {
      trend[i] = (end[i] - start[i]) / (step.end() - time);
    }

    time = step.end();
    return step;
  }

  private boolean attemptEither(double until) {
    return attempt(until, 1) || attempt(until, 0);
  }

  /** Tries a step, from a guess that follows so much of the trend. */
  private boolean attempt(double until, double trust) {
    step.span(time, until);
    for (int i = 0; i < stage.length; i++) {
      stage[i] = start[i] + trust * gamma * (until - time) * trend[i];
    }
    if (!iteration.solve(gamma, start, stage)) {
      return false;
    }
    if (gamma < 1) {
      for (int i = 0; i < stage.length; i++) {
        double change = (stage[i] - start[i]) / gamma;
        known[i] = start[i] + (1 - gamma) * change;
        stage[i] += trust * (1 - gamma) * change;
      }
      if (!iteration.solve(1, known, stage)) {
        return false;
      }
    }
    System.arraycopy(stage, 0, end, 0, end.length);
    return true;
  }
}
