package org.stefan.integrators.internal;

import static org.stefan.integrators.internal.RadauTableau.BASIS;
import static org.stefan.integrators.internal.RadauTableau.STAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Equations;
import org.stefan.api.Integrator;
import org.stefan.api.Numbers;
import org.stefan.api.Step;
import org.stefan.api.StepFailure;

/** Chooses the length of each Radau step, and where the guess of its stages comes from. */
final class RadauStepper implements Integrator.Stepper {
  private static final double SAFETY = 0.85;

  /**
   * Under a probe, steps are shorter by this factor for the first few periods. The start's
   * transient then sets the largest error of a run, and takes few of its steps.
   */
  private static final double CARE = 0.8;

  private static final int CAREFUL_PERIODS = 8;
  private static final double CEILING_LIFT = 1.003;
  private static final double MOST_GROWTH = 5;

  /** The estimate passes through zero twice in a swing, and there promises too much. */
  private static final double MOST_LEARNED = 2;

  /** A squared error this far over the tolerance points to a jump that nobody announced. */
  private static final double SURPRISE = 25;

  /** Across a jump the estimate is some thirty times too low; this is that factor squared. */
  private static final double ROUGH_PENALTY = 1000;

  /**
   * A jump late in a run can start transients that are faster than the clock can follow. So many of
   * the shortest steps may then pass whatever their error, and L-stability damps those out.
   */
  private static final int MOST_DAMPED = 100;

  private final Equations equations;

  private final double longest;
  private final double carefulUntil;
  private final boolean adaptive;
  private final int size;
  private final List<RadauIteration> iterations = new ArrayList<>();
  private final double[] startRate;
  private final Weights weights;

  private final FixedSteps fixed;
  private final DoublePredicate attemptFixed = this::attemptFixed;

  private final Timetable timetable;

  private Step step;
  private Step previous;
  private double time;
  private double proposed;
  private double afterRestart;
  private double ceiling;
  private double roughUntil;
  private boolean restarted;

  /** Whether the previous step ends at the present time and state, and so can guess the next. */
  private boolean continues;

  private int damped;

  RadauStepper(
      Equations equations, double tolerance, double longest, boolean adaptive, double period) {

    this.equations = equations;

    this.longest = longest;
    carefulUntil = Double.isFinite(period) ? CAREFUL_PERIODS * period : 0;
    this.adaptive = adaptive;
    fixed = new FixedSteps(longest);
    size = equations.whole().to();
    startRate = new double[size];
    weights = new Weights(equations, tolerance);
    timetable = new Timetable(period, size);
    step = new Step(BASIS, size);
    previous = new Step(BASIS, size);
    proposed = longest;
    afterRestart = longest;
  }

  @Override
  public void restart(double time, double[] state) {
    continues =
        time == previous.end()
            && time > previous.start()
            && Arrays.equals(state, previous.state(STAGES));
    this.time = time;
    System.arraycopy(state, 0, previous.state(STAGES), 0, size);
    equations.whole().rates(time, state, startRate);
    fixed.restart(time);
    timetable.drop(time);
    restarted = true;
    damped = MOST_DAMPED;
    ceiling = Double.POSITIVE_INFINITY;
    // Jumps tend to be alike, so start near the length that worked after the last one.
    proposed = Math.min(proposed, afterRestart);
  }

  @Override
  public Step advance(double limit) {
    System.arraycopy(previous.state(STAGES), 0, step.state(0), 0, size);
    weights.update(step.state(0));
    if (adaptive) {
      adapt(limit);
    } else {
      fixed.take(time, limit, attemptFixed);
    }
    double perLength = 1 / (step.end() - time);
    for (int i = 0; i < size; i++) {
      startRate[i] = perLength * RadauTableau.END_SLOPE.ofChanges(step, i);
    }
    time = step.end();
    restarted = false;
    continues = true;
    Step taken = step;
    step = previous;
    previous = taken;
    return taken;
  }

  private void adapt(double limit) {
    boolean retried = false;
    while (true) {
      RecurringStep recurring = timetable.due(time, limit, affordable(proposed));
      double end = recurring == null ? endOfStep(limit) : timetable.end();
      double length = end - time;
      // Most jumps, as of a hold or of noise, are small beside what goes on through them.
      double error = attempt(end, continues && !(restarted && retried), recurring);
      if (error > SURPRISE && Double.isFinite(error) && !restarted) {
        roughUntil = time < roughUntil ? Math.min(roughUntil, end) : end;
      }
      error *= time < roughUntil ? ROUGH_PENALTY : 1;
      // The error is squared, and goes with the sixth power of the length.
      double change =
          Double.isFinite(error) ? SAFETY / Math.cbrt(Math.sqrt(Math.sqrt(error))) : 0.4;
      if (error > 1 && Double.isFinite(error) && length <= 32 * Math.ulp(time) && damped-- > 0) {
        proposed = length;
        timetable.drop(end);
        return;
      }
      if (error <= 1) {
        accept(length, change, retried, recurring);
        return;
      }
      retried = true;
      if (recurring != null) {
        timetable.halve();
      }
      shorten(length, change);
    }
  }

  private void accept(
      double length, double change, boolean retried, @Nullable RecurringStep recurring) {
    double allowed = time < carefulUntil ? CARE * change : change;
    propose(length, length * Math.min(retried ? 1 : MOST_GROWTH, allowed));
    if (restarted) {
      afterRestart = retried ? 1.1 * length : 2 * proposed;
    }
    if (recurring != null) {
      recurring.remember(step, weights.ofGuess);
      double ideal = Math.min(longest, length * Math.min(change, MOST_LEARNED));
      timetable.pass(length / affordable(ideal));
    }
  }

  private void shorten(double length, double change) {
    proposed = length * Math.max(0.1, restarted ? change * change : change);
    proposed = Math.max(proposed, Math.min(length / 2, 16 * Math.ulp(time)));
    ceiling = restarted ? ceiling : proposed;
    if (proposed < 8 * Math.ulp(time) || proposed < 1e-40 * longest) {
      throw new StepFailure("the time step shrank to " + Numbers.brief(proposed) + " s");
    }
  }

  /**
   * The error estimate swings with the probe's phase, and following it means a rejection on every
   * rise. So a need to shorten the step sets a ceiling, which lifts slowly unless far too low.
   */
  private void propose(double length, double ideal) {
    if (ideal < length && !restarted) {
      ceiling = ideal;
    } else {
      ceiling = Math.max(ceiling * CEILING_LIFT, ideal / 2);
    }
    // A step that was cut short by a break says nothing against a longer one.
    proposed =
        Math.min(
            Math.min(longest, ceiling),
            ideal >= length && length < proposed ? Math.max(proposed, ideal) : ideal);
  }

  /** A step a little longer than the delay costs more than it gains. */
  private double affordable(double length) {
    double lookBack = equations.lookBack();
    return length > lookBack && length < 1.5 * lookBack ? lookBack : length;
  }

  private double endOfStep(double limit) {
    double length = affordable(Math.max(proposed, 8 * Math.ulp(time)));
    double left = limit - time;
    if (left <= length * (1 + 1e-9)) {
      return limit;
    }
    return time + Math.min(length, left / 2);
  }

  private boolean attemptFixed(double end) {
    return Double.isFinite(attempt(end, false, null));
  }

  /** Returns the squared error over the tolerance, or infinity if the stages were not found. */
  private double attempt(double end, boolean extrapolate, @Nullable RecurringStep recurring) {
    step.span(time, end);
    int recurrence = 0;
    if (recurring != null && recurring.foretells()) {
      recurring.guess(step);
      recurrence = recurring.number;
    } else if (extrapolate && end - time <= 2 * MOST_GROWTH * (previous.end() - previous.start())) {
      Guesses.extend(previous, step);
    } else {
      Guesses.holdStill(step);
    }
    List<Equations.Block> blocks = equations.blocks(end - time);
    double error = 0;
    double miss = 0;
    for (int b = 0; b < blocks.size() && error <= 1; b++) {
      RadauIteration iteration = iterationFor(blocks.get(b));
      if (!iteration.solve(step, recurrence)) {
        return Double.POSITIVE_INFINITY;
      }
      miss += iteration.firstCorrection();
      error += adaptive ? iteration.squaredError(step) : 0;
    }
    if (recurring != null) {
      recurring.missedBy(miss, recurrence > 0);
    }
    return error;
  }

  @SuppressWarnings("ReferenceEquality") // The same blocks come back each time.
  private RadauIteration iterationFor(Equations.Block block) {
    for (int i = 0; i < iterations.size(); i++) {
      if (iterations.get(i).block == block) {
        return iterations.get(i);
      }
    }
    iterations.add(new RadauIteration(equations, block, startRate, weights, adaptive ? 12 : 100));
    return iterations.get(iterations.size() - 1);
  }
}
