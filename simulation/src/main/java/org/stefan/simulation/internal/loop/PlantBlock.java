package org.stefan.simulation.internal.loop;

import org.stefan.api.Equations;
import org.stefan.api.ShiftedSolver;

/** The plant and the heat delivered, under a flux that was sent before the step began. */
final class PlantBlock implements Equations.Block {
  private final Loop loop;

  private final int delivered;

  PlantBlock(Loop loop) {
    this.loop = loop;
    delivered = loop.side.delivered;
  }

  @Override
  public int from() {
    return 0;
  }

  @Override
  public int to() {
    return delivered + 1;
  }

  @Override
  public void rates(double time, double[] state, double[] rate) {
    DelayedInputs now = loop.line.at(time);
    loop.side.rates(now.time, state, now.arriving, rate);
  }

  @Override
  public void linearize(double time, double[] state, double step) {
    DelayedInputs now = loop.line.at(time);
    loop.side.linearize(now.time, state, now.arriving);
  }

  @Override
  public void adaptResidual(double[] state, double[] residual) {
    loop.side.linearization.adaptResidual(state, residual);
  }

  @Override
  public ShiftedSolver newSolver() {
    ShiftedSolver inner = loop.side.linearization.newSolver();
    return new ShiftedSolver() {
      private double inverseRe;
      private double inverseIm;

      @Override
      public void factor(double real, double imaginary) {
        inner.factor(real, imaginary);
        double scale = 1 / (real * real + imaginary * imaginary);
        inverseRe = real * scale;
        inverseIm = -imaginary * scale;
      }

      @Override
      public void solve(double[] real, double[] imaginary) {
        inner.solve(real, imaginary);
        double re = real[delivered];
        real[delivered] = re * inverseRe - imaginary[delivered] * inverseIm;
        imaginary[delivered] = re * inverseIm + imaginary[delivered] * inverseRe;
      }
    };
  }
}
