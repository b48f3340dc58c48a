package org.stefan.integrators.internal;

import static org.stefan.integrators.internal.RadauTableau.SHIFT_IM;
import static org.stefan.integrators.internal.RadauTableau.SHIFT_RE;

import org.jspecify.annotations.Nullable;
import org.stefan.api.Equations;
import org.stefan.api.ShiftedSolver;
import org.stefan.api.Step;
import org.stefan.api.internal.ResidualAdapter;
import org.stefan.api.internal.TunedBlock;

/** A block's Jacobian, factored for one length of step. It may serve for later steps too. */
final class NewtonMatrix {
  /** The stage nearest the middle of the step, where the Jacobian fits all stages best. */
  private static final int MIDDLE = 3;

  /** It is kept while the states stay within this share of their scales. */
  private static final double NEAR = 0.02;

  /** A Jacobian can also change with time alone. */
  private static final int MOST_USES = 16;

  private final Equations.Block block;
  private final @Nullable TunedBlock tuned;
  private final @Nullable ResidualAdapter adapter;
  private final ShiftedSolver realSolver;
  private final ShiftedSolver firstPairSolver;
  private final ShiftedSolver secondPairSolver;
  private final double[] point;
  private double length;
  private int uses;

  NewtonMatrix(Equations.Block block) {
    this.block = block;
    tuned = block instanceof TunedBlock able ? able : null;
    adapter = tuned == null ? null : tuned.residualAdapter().orElse(null);
    realSolver = block.newSolver();
    firstPairSolver = block.newSolver();
    secondPairSolver = block.newSolver();
    point = new double[block.to()];
  }

  /** Returns one that can be kept beside this, or else this. */
  NewtonMatrix twin() {
    return tuned == null ? this : tuned.twin().map(NewtonMatrix::new).orElse(this);
  }

  void renew(Step step) {
    length = step.end() - step.start();
    uses = 0;
    System.arraycopy(step.state(0), 0, point, 0, point.length);
    block.linearize(step.time(MIDDLE), step.state(MIDDLE), length);
    double perLength = 1 / length;
    realSolver.factor(SHIFT_RE[0] * perLength, 0);
    firstPairSolver.factor(SHIFT_RE[1] * perLength, SHIFT_IM[1] * perLength);
    secondPairSolver.factor(SHIFT_RE[2] * perLength, SHIFT_IM[2] * perLength);
  }

  /** Has the next step renew it. */
  void retire() {
    uses = MOST_USES;
  }

  /** Takes it for another step if it suits that, and returns whether it does. */
  boolean reuse(Step step, Weights weights) {
    if (++uses >= MOST_USES
        || tuned == null
        || tuned.isOutdated()
        || !(Math.abs(step.end() - step.start() - length) < 1e-6 * length)) {
      return false;
    }
    double[] start = step.state(0);
    double sum = 0;
    for (int i = 0; i < point.length; i++) {
      double moved = (start[i] - point[i]) * weights.ofError[i];
      sum += moved * moved;
    }
    return sum * weights.tolerance * weights.tolerance < NEAR * NEAR;
  }

  boolean adaptsResiduals() {
    return adapter != null;
  }

  void adaptResidual(double[] state, double[] residual) {
    if (adapter != null) {
      adapter.adapt(state, residual);
    }
  }

  /** Solves for the five modes. The real shift leaves room for a second vector beside its own. */
  void solve(double[][] modes, double[] beside) {
    realSolver.solve(modes[0], beside);
    firstPairSolver.solve(modes[1], modes[2]);
    secondPairSolver.solve(modes[3], modes[4]);
  }

  /** Solves two vectors for the real shift. */
  void solveReal(double[] first, double[] second) {
    realSolver.solve(first, second);
  }
}
