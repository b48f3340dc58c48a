package org.stefan.integrators.internal;

import java.util.IdentityHashMap;
import java.util.List;
import org.stefan.api.Equations;
import org.stefan.api.ShiftedSolver;
import org.stefan.api.Step;

/** Solves one stage's equation Y = known + γ h f(t, Y) by Newton's iteration, block by block. */
final class StageIteration {
  /** What may be left of the error, as a share of the first correction. */
  private static final double ACCURACY = 1e-7;

  private static final double ROUND_OFF = 1e-14;

  /** Corrections that stop shrinking below this are the noise of a stiff system's rates. */
  private static final double NOISE = 1e-10;

  /** Slower progress than this calls for a new Jacobian. */
  private static final double SLOW = 0.2;

  /** Past this, round-off can swallow a correction whole, which would pass for convergence. */
  private static final double LARGEST_RESIDUAL = 1e8;

  private static final int MOST_ROUNDS = 50;
  private static final int MOST_SETBACKS = 4;

  private final Equations equations;
  private final Step step;
  private final double gamma;
  private final IdentityHashMap<Equations.Block, ShiftedSolver> solvers = new IdentityHashMap<>();
  private final double[] correction;
  private final double[] imaginary;
  private final double[] scale;

  /** Takes the step that the stages belong to, with nodes at its two ends. */
  StageIteration(Equations equations, Step step, double gamma) {
    this.equations = equations;
    this.step = step;
    this.gamma = gamma;
    int size = equations.whole().to();
    correction = new double[size];
    imaginary = new double[size];
    scale = new double[size];
  }

  /** Improves the stage at a fraction of the step in place, and returns whether it converged. */
  boolean solve(double fraction, double[] known, double[] stage) {
    List<Equations.Block> blocks = equations.blocks(step.end() - step.start());
    for (int b = 0; b < blocks.size(); b++) {
      if (!solve(blocks.get(b), fraction, known, stage)) {
        return false;
      }
    }
    return true;
  }

  private boolean solve(Equations.Block block, double fraction, double[] known, double[] stage) {
    ShiftedSolver solver = solvers.computeIfAbsent(block, Equations.Block::newSolver);
    double length = step.end() - step.start();
    double time = fraction == 1 ? step.end() : step.start() + fraction * length;
    double shift = 1 / (gamma * length);
    double wanted = 0;
    double previous = Double.POSITIVE_INFINITY;
    boolean stale = true;
    int setbacks = 0;
    for (int round = 0; round < MOST_ROUNDS && setbacks <= MOST_SETBACKS; round++) {
      if (length > equations.lookBack() * (1 + 1e-9)) {
        preview(fraction, stage);
      }
      if (stale) {
        equations.errorScales(stage, scale);
        block.linearize(time, stage, length);
        solver.factor(shift, 0);
      }
      block.rates(time, stage, correction);
      for (int i = block.from(); i < block.to(); i++) {
        correction[i] -= shift * (stage[i] - known[i]);
        imaginary[i] = 0;
      }
      if (sizeOfCorrection(block) > LARGEST_RESIDUAL * shift) {
        return false;
      }
      solver.solve(correction, imaginary);
      for (int i = block.from(); i < block.to(); i++) {
        stage[i] += correction[i];
      }
      double size = sizeOfCorrection(block);
      if (!Double.isFinite(size)) {
        return false;
      }
      wanted = round == 0 ? ROUND_OFF + ACCURACY * Math.min(size, 1e-3) : wanted;
      double ratio = size / previous;
      // The first ratio flatters: it is that of a true Newton step.
      double remaining = round > 1 && ratio < 0.5 ? size * ratio / (1 - ratio) : size;
      if (remaining <= wanted || (ratio >= 1 && size < NOISE)) {
        return true;
      }
      stale = ratio > SLOW;
      setbacks += ratio >= 1 ? 1 : 0;
      previous = size;
    }
    return false;
  }

  /** Shows the delay line the straight line through the stage. */
  private void preview(double fraction, double[] stage) {
    double[] start = step.state(0);
    double[] end = step.state(1);
    for (int i = 0; i < end.length; i++) {
      end[i] = start[i] + (stage[i] - start[i]) / fraction;
    }
    equations.preview(step);
  }

  private double sizeOfCorrection(Equations.Block block) {
    double sum = 0;
    for (int i = block.from(); i < block.to(); i++) {
      double relative = correction[i] / scale[i];
      sum += relative * relative;
    }
    return Math.sqrt(sum);
  }
}
