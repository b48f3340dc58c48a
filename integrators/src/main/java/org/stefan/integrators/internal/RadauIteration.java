package org.stefan.integrators.internal;

import static org.stefan.integrators.internal.RadauTableau.SHIFT_RE;
import static org.stefan.integrators.internal.RadauTableau.STAGES;
import static org.stefan.integrators.internal.RadauTableau.START_SLOPE;
import static org.stefan.integrators.internal.RadauTableau.TO_MODES;
import static org.stefan.integrators.internal.RadauTableau.TO_SLOPES;
import static org.stefan.integrators.internal.RadauTableau.TO_STAGES;

import java.util.ArrayList;
import java.util.List;
import org.stefan.api.Equations;
import org.stefan.api.Step;

/** Solves one block's collocation equations by simplified Newton iteration. */
final class RadauIteration {
  /** The iteration stops when what is left is this share of the tolerance. */
  private static final double ACCURACY = 0.005;

  /** Corrections are taken to shrink by this factor until they have been seen to. */
  private static final double USUAL_CONTRACTION = 0.1;

  /**
   * However linear a block has been, its second correction is taken for this share of the first.
   */
  private static final double LEAST_CONTRACTION = 1e-4;

  /**
   * A correction of this many times the states' own scales leaves the Jacobian behind. That of a
   * thin layer is then so much too stiff that corrections are tiny however wrong the stages are.
   */
  private static final double FARTHEST = 10;

  /** A correction below this share of the tolerance hardly changes the estimate of the error. */
  private static final double SLIGHT = 0.05;

  final Equations.Block block;
  private final Equations equations;
  private final int from;
  private final int to;

  /** The first is for any step, and the others each for one of the timetable. */
  private final List<NewtonMatrix> matrices = new ArrayList<>();

  /** In turn the rates, the residual and the correction. */
  private final double[][] work;

  /** The polynomial's slope less the rates at the start of the step, and then its solution. */
  private final double[] defect;

  private final double[] startRate;
  private final Weights weights;
  private final double roundOff;
  private final int mostRounds;
  private NewtonMatrix matrix;

  /** The factor by which corrections have lately been shrinking. */
  private double contraction = USUAL_CONTRACTION;

  /** The same from the first correction to the second. It grows for as long as it is not seen. */
  private double firstContraction = 1;

  private double firstCorrection;
  private double lastCorrection;

  /** The last correction by the weights of a guess. */
  private double ofAllStates;

  /** The stepper keeps the rates at the start of the step, and the weights, up to date. */
  RadauIteration(
      Equations equations,
      Equations.Block block,
      double[] startRate,
      Weights weights,
      int mostRounds) {
    this.equations = equations;
    this.block = block;
    this.startRate = startRate;
    this.weights = weights;
    this.mostRounds = mostRounds;
    from = block.from();
    to = block.to();
    work = new double[STAGES][startRate.length];
    defect = new double[startRate.length];
    roundOff = Math.max(1e-2 * ACCURACY, 2e-15 / weights.tolerance);
    matrix = new NewtonMatrix(block);
    matrices.add(matrix);
  }

  /**
   * Improves the stages of a step in place, and returns whether they converged.
   *
   * @param recurrence which step of the timetable foretold the stages, from 1; or 0 if none did
   */
  boolean solve(Step step, int recurrence) {
    while (matrices.size() <= recurrence) {
      matrices.add(matrices.get(0).twin());
    }
    matrix = matrices.get(recurrence);
    // What is left of an extrapolation has the same sign step after step, and adds up. What is left
    // of a guess from earlier periods is made good in the next.
    double enough =
        recurrence == 0
            ? roundOff
            : Math.max(roundOff, ACCURACY * (1 / Math.max(USUAL_CONTRACTION, contraction) - 1));

    boolean reused = matrix.reuse(step, weights);
    double first = round(step, !reused);
    firstCorrection = ofAllStates;
    if (firstCorrection <= enough) {
      return true;
    }
    // Within the tolerance of the solution, an old matrix does as well as a new one.
    boolean close = recurrence > 0 && firstCorrection <= 1;
    boolean converged = converge(step, reused && !close ? round(step, true) : first);
    if (!close || !converged) {
      matrix.retire();
    }
    return converged;
  }

  /** Returns how far the guess was off, over the tolerance. */
  double firstCorrection() {
    return firstCorrection;
  }

  /** Goes on from a first correction. */
  private boolean converge(Step step, double first) {
    if (ofAllStates <= roundOff) {
      return true;
    }
    if (!(first * weights.tolerance <= FARTHEST)) {
      return false;
    }
    if (ofAllStates * firstContraction <= roundOff) {
      firstContraction = Math.min(1, 1.1 * firstContraction);
      return true;
    }
    double previous = first;
    double firstOfAll = ofAllStates;
    for (int round = 1; round < mostRounds; round++) {
      double size = round(step, false);
      if (!(size * weights.tolerance <= FARTHEST)) {
        return false;
      }
      double ratio = size / previous;
      if (round == 1) {
        firstContraction =
            Math.max(LEAST_CONTRACTION, Math.max(ofAllStates / firstOfAll, firstContraction / 2));
      }
      if (size <= roundOff) {
        return true;
      }
      if (round == 1) {
        // The first correction is mostly of the guess, and its ratio flatters the rest.
        ratio = Math.max(ratio, contraction);
        contraction *= 0.99;
      } else if (ratio < 1) {
        contraction = Math.max(ratio, 0.9 * contraction);
      }
      if (ratio < 1 && size * ratio < ACCURACY * (1 - ratio)) {
        return true;
      }
      // The first rounds may grow, while corrections pass down a chain of states.
      if (round > 2 && ratio >= 1) {
        return size < 10 * roundOff;
      }
      previous = size;
    }
    return false;
  }

  /** Makes one correction, and returns its size. */
  private double round(Step step, boolean renew) {
    double length = step.end() - step.start();
    if (length > equations.lookBack() * (1 + 1e-9)) {
      equations.preview(step);
    }
    if (renew) {
      matrix.renew(step);
    }
    for (int stage = 0; stage < STAGES; stage++) {
      block.rates(step.time(stage + 1), step.state(stage + 1), work[stage]);
    }
    if (matrix.adaptsResiduals()) {
      adaptRates(step, 1 / length);
    }
    toResidual(step, 1 / length);
    matrix.adaptResidual(step.state(0), defect);
    matrix.solve(work, defect);
    lastCorrection = correct(step);
    return lastCorrection;
  }

  /** Changes the rates so that what they exceed the slopes by is as the block would have it. */
  private void adaptRates(Step step, double perLength) {
    double[] slopes = defect;
    for (int stage = 0; stage < STAGES; stage++) {
      double[] rate = work[stage];
      StageRow row = TO_SLOPES.row(stage);
      for (int i = from; i < to; i++) {
        slopes[i] = perLength * row.ofChanges(step, i);
        rate[i] -= slopes[i];
      }
      matrix.adaptResidual(step.state(stage + 1), rate);
      for (int i = from; i < to; i++) {
        rate[i] += slopes[i];
      }
    }
  }

  /** Replaces the rates with what they exceed the polynomial's slopes by, in the eigenbasis. */
  private void toResidual(Step step, double perLength) {
    double[] start = step.state(0);
    double[] first = step.state(1);
    double[] second = step.state(2);
    double[] third = step.state(3);
    double[] fourth = step.state(4);
    double[] fifth = step.state(5);
    for (int i = from; i < to; i++) {
      double a = (first[i] - start[i]) * perLength;
      double b = (second[i] - start[i]) * perLength;
      double c = (third[i] - start[i]) * perLength;
      double d = (fourth[i] - start[i]) * perLength;
      double e = (fifth[i] - start[i]) * perLength;
      defect[i] = START_SLOPE.times(a, b, c, d, e) - startRate[i];
      double v = work[0][i] - TO_SLOPES.first().times(a, b, c, d, e);
      double w = work[1][i] - TO_SLOPES.second().times(a, b, c, d, e);
      double x = work[2][i] - TO_SLOPES.third().times(a, b, c, d, e);
      double y = work[3][i] - TO_SLOPES.fourth().times(a, b, c, d, e);
      double z = work[4][i] - TO_SLOPES.fifth().times(a, b, c, d, e);
      work[0][i] = TO_MODES.first().times(v, w, x, y, z);
      work[1][i] = TO_MODES.second().times(v, w, x, y, z);
      work[2][i] = TO_MODES.third().times(v, w, x, y, z);
      work[3][i] = TO_MODES.fourth().times(v, w, x, y, z);
      work[4][i] = TO_MODES.fifth().times(v, w, x, y, z);
    }
  }

  /** Applies the correction, and returns its size. */
  private double correct(Step step) {
    double sum = 0;
    double sumOfAll = 0;
    for (int i = from; i < to; i++) {
      double a = work[0][i];
      double b = work[1][i];
      double c = work[2][i];
      double d = work[3][i];
      double e = work[4][i];
      double first = TO_STAGES.first().times(a, b, c, d, e);
      double second = TO_STAGES.second().times(a, b, c, d, e);
      double third = TO_STAGES.third().times(a, b, c, d, e);
      double fourth = TO_STAGES.fourth().times(a, b, c, d, e);
      double fifth = TO_STAGES.fifth().times(a, b, c, d, e);
      step.state(1)[i] += first;
      step.state(2)[i] += second;
      step.state(3)[i] += third;
      step.state(4)[i] += fourth;
      step.state(5)[i] += fifth;
      double square =
          first * first + second * second + (third * third + fourth * fourth) + fifth * fifth;
      sum += square * (weights.ofError[i] * weights.ofError[i]);
      sumOfAll += square * (weights.ofGuess[i] * weights.ofGuess[i]);
    }
    ofAllStates = Math.sqrt(sumOfAll / STAGES);
    return Math.sqrt(sum / STAGES);
  }

  /**
   * Returns the squared error of the solved step, from its defect at the start. The solve damps the
   * stiff components, as the system itself does.
   */
  double squaredError(Step step) {
    if (lastCorrection > SLIGHT) {
      double perLength = 1 / (step.end() - step.start());
      for (int i = from; i < to; i++) {
        defect[i] = perLength * START_SLOPE.ofChanges(step, i) - startRate[i];
        work[0][i] = 0;
      }
      matrix.adaptResidual(step.state(0), defect);
      matrix.solveReal(work[0], defect);
    }
    double sum = 0;
    for (int i = from; i < to; i++) {
      double error = defect[i] * weights.ofError[i];
      sum += error * error;
    }
    double scale = RadauTableau.ERROR_PER_DEFECT * SHIFT_RE[0];
    return sum * scale * scale;
  }
}
