package org.stefan.simulation.internal.loop;

import org.stefan.api.Equations;
import org.stefan.api.ShiftedSolver;

/** The feedback's states, once the plant's are known over the step. */
final class FeedbackBlock implements Equations.Block {
  private final Loop loop;
  private final FeedbackJacobian jacobian;

  FeedbackBlock(Loop loop) {
    this.loop = loop;
    jacobian = new FeedbackJacobian(loop, false);
  }

  @Override
  public int from() {
    return loop.side.size;
  }

  @Override
  public int to() {
    return loop.size;
  }

  @Override
  public void rates(double time, double[] state, double[] rate) {
    loop.feedback.evaluate(loop.line.at(time), state, rate);
    loop.blame(rate);
  }

  @Override
  public void linearize(double time, double[] state, double step) {
    jacobian.update(time, state, step);
  }

  @Override
  public ShiftedSolver newSolver() {
    SparseLu lu = new SparseLu(to() - from());
    int offset = from();
    return new ShiftedSolver() {
      @Override
      public void factor(double real, double imaginary) {
        lu.setShifted(jacobian.matrix, real, imaginary);
        lu.factor();
      }

      @Override
      public void solve(double[] real, double[] imaginary) {
        lu.solve(real, imaginary, offset);
      }
    };
  }
}
