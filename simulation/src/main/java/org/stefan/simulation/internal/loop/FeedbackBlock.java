package org.stefan.simulation.internal.loop;

import java.util.Optional;
import org.stefan.api.ShiftedSolver;
import org.stefan.api.internal.TunedBlock;

/** The feedback's states, once the plant's are known over the step. */
final class FeedbackBlock implements TunedBlock {
  /** Under a hold, or a linear law, the Jacobian changes by less than this within a step. */
  private static final double STEADY = 1e-5;

  private static final int MOST_SKIPS = 15;

  private final Loop loop;
  private final FeedbackJacobian jacobian;

  private int calm;
  private int skips;
  private double lastTime;
  private double lastStep;
  private long firedBefore;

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
    loop.feedback.evaluate(loop.line.at(time), state, rate, true);
    loop.blame(rate);
  }

  @Override
  public void linearize(double time, double[] state, double step) {
    // A time that does not advance means that a step is being tried again.
    boolean fresh = skips == 0 || time <= lastTime || step > 2 * lastStep;
    lastTime = time;
    firedBefore = loop.events().fired;
    if (fresh) {
      jacobian.update(time, state, step);
      lastStep = step;
      calm = jacobian.drift() * step < STEADY ? Math.min(MOST_SKIPS, calm + 1) : 0;
      skips = calm;
    } else {
      skips--;
    }
  }

  @Override
  public boolean isOutdated() {
    return firedBefore != loop.events().fired;
  }

  @Override
  public Optional<FeedbackBlock> twin() {
    return jacobian.isLarge() ? Optional.empty() : Optional.of(new FeedbackBlock(loop));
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
