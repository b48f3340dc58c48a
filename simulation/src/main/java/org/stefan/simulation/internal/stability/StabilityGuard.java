package org.stefan.simulation.internal.stability;

import java.util.Optional;
import org.stefan.api.Equations;
import org.stefan.api.ExplicitIntegrator;
import org.stefan.api.Integrator;
import org.stefan.api.Numbers;
import org.stefan.api.Step;
import org.stefan.api.StepFailure;

/** Holds an explicit integrator to its stability limit, which moves with the front. */
public final class StabilityGuard implements Integrator.Stepper {
  /** The share of the limit that a step takes when the user fixed none. */
  private static final double SAFETY = 0.8;

  private static final int CAREFUL_ROUNDS = 400;

  private final ExplicitIntegrator integrator;
  private final Integrator.Stepper stepper;
  private final FastestDecay decay;
  private final double fixedStep;
  private final double[] state;
  private double time;
  private boolean started;

  private StabilityGuard(ExplicitIntegrator integrator, Equations equations) {
    this.integrator = integrator;
    stepper = integrator.start(equations);
    decay = new FastestDecay(equations);
    fixedStep = integrator.fixedStep().orElse(0);
    state = new double[equations.whole().to()];
  }

  /** Starts any integrator, under guard if it is explicit. */
  public static Integrator.Stepper start(Integrator integrator, Equations equations) {
    return integrator instanceof ExplicitIntegrator explicit
        ? new StabilityGuard(explicit, equations)
        : integrator.start(equations);
  }

  /** Says what is wrong with the fixed step, if it is unstable from the start. */
  public static Optional<String> objection(
      ExplicitIntegrator integrator, Equations equations, double[] initialState) {
    double limit =
        integrator.stabilityInterval()
            / new FastestDecay(equations).estimate(0, initialState, CAREFUL_ROUNDS);
    return integrator.fixedStep().orElse(0) > limit ? Optional.of(past(limit)) : Optional.empty();
  }

  private static String past(double limit) {
    return "is past the stability limit of "
        + Numbers.brief(limit)
        + " s; take a shorter step, fewer solver.nodes or an implicit integrator";
  }

  @Override
  public void restart(double time, double[] state) {
    moveTo(time, state);
    stepper.restart(time, state);
  }

  @Override
  public Step advance(double limit) {
    double stable = stableStep(started ? 1 : CAREFUL_ROUNDS);
    started = true;
    double length = Math.min(fixedStep, limit - time);
    if (length > stable) {
      stable = stableStep(CAREFUL_ROUNDS);
    }
    if (length > stable) {
      throw new StepFailure("the step of " + Numbers.brief(fixedStep) + " s now " + past(stable));
    }
    double end = time + SAFETY * stable;
    if (fixedStep == 0 && end <= time) {
      throw new StepFailure("the stability limit shrank to " + Numbers.brief(stable) + " s");
    }
    Step step = stepper.advance(fixedStep == 0 && end < limit ? end : limit);
    moveTo(step.end(), step.state(step.basis().size() - 1));
    return step;
  }

  private double stableStep(int rounds) {
    return integrator.stabilityInterval() / decay.estimate(time, state, rounds);
  }

  private void moveTo(double time, double[] state) {
    this.time = time;
    System.arraycopy(state, 0, this.state, 0, this.state.length);
  }
}
