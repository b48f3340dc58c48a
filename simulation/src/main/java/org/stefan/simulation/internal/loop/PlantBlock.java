package org.stefan.simulation.internal.loop;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stefan.api.Linearization;
import org.stefan.api.ShiftedSolver;
import org.stefan.api.internal.ResidualAdapter;
import org.stefan.api.internal.TunedBlock;
import org.stefan.api.internal.TunedLinearization;

/** The plant and the heat delivered, under a flux that was sent before the step began. */
final class PlantBlock implements TunedBlock {
  private final Loop loop;

  private final int delivered;
  private final Linearization linearization;
  private final @Nullable TunedLinearization tuned;
  private long firedBefore;

  PlantBlock(Loop loop, Linearization linearization) {
    this.linearization = linearization;
    tuned = linearization instanceof TunedLinearization able ? able : null;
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
    linearizeAt(now.time, state, now.arriving);
  }

  void linearizeAt(double time, double[] state, double flux) {
    firedBefore = loop.events().fired;
    loop.side.linearize(linearization, time, state, flux);
  }

  @Override
  public boolean isOutdated() {
    return firedBefore != loop.events().fired;
  }

  @Override
  public Optional<PlantBlock> twin() {
    return Optional.ofNullable(tuned)
        .flatMap(TunedLinearization::twin)
        .map(own -> new PlantBlock(loop, own));
  }

  @Override
  public Optional<ResidualAdapter> residualAdapter() {
    return Optional.ofNullable(tuned).flatMap(TunedLinearization::residualAdapter);
  }

  @Override
  public ShiftedSolver newSolver() {
    ShiftedSolver inner = linearization.newSolver();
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
