package org.stefan.integrators.internal;

import static org.stefan.integrators.internal.RadauTableau.SHIFT_IM;
import static org.stefan.integrators.internal.RadauTableau.SHIFT_RE;
import static org.stefan.integrators.internal.RadauTableau.STAGES;
import static org.stefan.integrators.internal.RadauTableau.TO_MODES;
import static org.stefan.integrators.internal.RadauTableau.TO_SLOPES;
import static org.stefan.integrators.internal.RadauTableau.TO_STAGES;

import org.stefan.api.Equations;
import org.stefan.api.ShiftedSolver;
import org.stefan.api.Step;

/** Solves one block's collocation equations by simplified Newton iteration. */
final class RadauIteration {
  /** The iteration stops when what is left is this share of the tolerance. */
  private static final double ACCURACY = 0.005;

  /**
   * However linear a block has been, its second correction is taken for this share of the first.
   */
  private static final double LEAST_CONTRACTION = 1e-4;

  /**
   * A correction of this many times the states' own scales leaves the Jacobian behind. That of a
   * thin layer is then so much too stiff that corrections are tiny however wrong the stages are.
   */
  private static final double FARTHEST = 10;

  /** The stage nearest the middle of the step, where the Jacobian fits all stages best. */
  private static final int MIDDLE = 3;

  final Equations.Block block;
  private final Equations equations;
  private final int from;
  private final int to;
  private final ShiftedSolver realSolver;
  private final ShiftedSolver firstPairSolver;
  private final ShiftedSolver secondPairSolver;

  /** In turn the rates, the residual and the correction. */
  private final double[][] work;

  private final double[] spare;
  private final double roundOff;
  private final double farthest;
  private final int mostRounds;

  /** The factor by which corrections have lately been shrinking. */
  private double contraction = 0.1;

  /** The same from the first correction to the second. It grows for as long as it is not seen. */
  private double firstContraction = 1;

  RadauIteration(Equations equations, Equations.Block block, double tolerance, int mostRounds) {
    this.equations = equations;
    this.block = block;
    this.mostRounds = mostRounds;
    from = block.from();
    to = block.to();
    int size = equations.whole().to();

    work = new double[STAGES][size];
    spare = new double[size];
    farthest = FARTHEST / tolerance;
    roundOff = Math.max(1e-2 * ACCURACY, 2e-15 / tolerance);
    realSolver = block.newSolver();
    firstPairSolver = block.newSolver();
    secondPairSolver = block.newSolver();
  }

  /** Improves the stages of a step in place, and returns whether they converged. */
  boolean solve(Step step, double[] weights) {
    double length = step.end() - step.start();
    boolean readsItself = length > equations.lookBack() * (1 + 1e-9);
    if (readsItself) {
      equations.preview(step);
    }
    block.linearize(step.time(MIDDLE), step.state(MIDDLE), length);
    double perLength = 1 / length;
    realSolver.factor(SHIFT_RE[0] * perLength, 0);
    firstPairSolver.factor(SHIFT_RE[1] * perLength, SHIFT_IM[1] * perLength);
    secondPairSolver.factor(SHIFT_RE[2] * perLength, SHIFT_IM[2] * perLength);

    double previous = 0;
    for (int round = 0; round < mostRounds; round++) {
      if (readsItself && round > 0) {
        equations.preview(step);
      }
      for (int stage = 0; stage < STAGES; stage++) {
        block.rates(step.time(stage + 1), step.state(stage + 1), work[stage]);
      }
      residual(step, perLength);
      realSolver.solve(work[0], spare);
      firstPairSolver.solve(work[1], work[2]);
      secondPairSolver.solve(work[3], work[4]);
      double size = correct(step, weights);
      if (size > farthest) {
        return false;
      }

      if (round == 1) {
        firstContraction =
            Math.max(LEAST_CONTRACTION, Math.max(size / previous, firstContraction / 2));
      }
      if (size <= roundOff) {
        return true;
      }
      if (round == 0 && size * firstContraction <= roundOff) {
        firstContraction = Math.min(1, 1.1 * firstContraction);
        return true;
      }
      // The first correction is mostly of the guess, and its ratio to the second flatters the rest.
      double ratio = round == 1 ? Math.max(size / previous, contraction) : size / previous;
      if (round > 1 && ratio < 1) {
        contraction = Math.max(ratio, 0.9 * contraction);
      } else if (round == 1) {
        contraction *= 0.99;
      }
      if (round > 0 && ratio < 1 && size * ratio < ACCURACY * (1 - ratio)) {
        return true;
      }
      // The first rounds may grow, while corrections pass down a chain of states.
      if (!Double.isFinite(size) || (round > 2 && ratio >= 1)) {
        return size < 10 * roundOff;
      }
      previous = size;
    }
    return false;
  }

  /** Replaces the rates with what they exceed the polynomial's slopes by, in the eigenbasis. */
  private void residual(Step step, double perLength) {
    double[] start = step.state(0);
    for (int i = from; i < to; i++) {
      double a = step.state(1)[i] - start[i];
      double b = step.state(2)[i] - start[i];
      double c = step.state(3)[i] - start[i];
      double d = step.state(4)[i] - start[i];
      double e = step.state(5)[i] - start[i];
      work[0][i] -= perLength * TO_SLOPES.first().times(a, b, c, d, e);
      work[1][i] -= perLength * TO_SLOPES.second().times(a, b, c, d, e);
      work[2][i] -= perLength * TO_SLOPES.third().times(a, b, c, d, e);
      work[3][i] -= perLength * TO_SLOPES.fourth().times(a, b, c, d, e);
      work[4][i] -= perLength * TO_SLOPES.fifth().times(a, b, c, d, e);
    }
    for (int stage = 0; stage < STAGES; stage++) {
      block.adaptResidual(step.state(stage + 1), work[stage]);
    }
    for (int i = from; i < to; i++) {
      double a = work[0][i];
      double b = work[1][i];
      double c = work[2][i];
      double d = work[3][i];
      double e = work[4][i];
      spare[i] = 0;
      work[0][i] = TO_MODES.first().times(a, b, c, d, e);
      work[1][i] = TO_MODES.second().times(a, b, c, d, e);
      work[2][i] = TO_MODES.third().times(a, b, c, d, e);
      work[3][i] = TO_MODES.fourth().times(a, b, c, d, e);
      work[4][i] = TO_MODES.fifth().times(a, b, c, d, e);
    }
  }

  /** Applies the correction, and returns its size. */
  private double correct(Step step, double[] weights) {
    double sum = 0;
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
      sum +=
          (first * first + second * second + (third * third + fourth * fourth) + fifth * fifth)
              * (weights[i] * weights[i]);
    }
    return Math.sqrt(sum / STAGES);
  }

  /**
   * Returns the squared error of the solved step, from its defect at the start. The solve damps the
   * stiff components, as the system itself does.
   */
  double squaredError(Step step, double[] startRate, double[] weights) {
    double perLength = 1 / (step.end() - step.start());
    double[] defect = work[0];
    for (int i = from; i < to; i++) {
      defect[i] = perLength * RadauTableau.START_SLOPE.ofChanges(step, i) - startRate[i];
      spare[i] = 0;
    }
    block.adaptResidual(step.state(0), defect);
    realSolver.solve(defect, spare);
    double sum = 0;
    for (int i = from; i < to; i++) {
      double error = defect[i] * weights[i];
      sum += error * error;
    }
    double scale = RadauTableau.ERROR_PER_DEFECT * SHIFT_RE[0];
    return sum * scale * scale;
  }
}
