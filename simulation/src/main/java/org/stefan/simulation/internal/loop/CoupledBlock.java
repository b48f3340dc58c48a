package org.stefan.simulation.internal.loop;

import java.util.Arrays;
import java.util.Optional;
import org.stefan.api.ShiftedSolver;
import org.stefan.api.internal.ResidualAdapter;
import org.stefan.api.internal.TunedBlock;

/**
 * The whole loop, for a step longer than the delay. The plant hears from the rest only through the
 * scalar flux v, so a solve is one of the plant's own and a small dense one for the feedback's
 * states and v. The Jacobian takes the delay for zero.
 */
final class CoupledBlock implements TunedBlock {
  private final Loop loop;
  private final PlantBlock plantBlock;
  private final FeedbackJacobian jacobian;
  private final int from;
  private final int count;

  /** ∂rate/∂v of the plant and the heat delivered. */
  private final double[] input;

  private final double[] scratch;
  private long stretch;

  CoupledBlock(Loop loop, PlantBlock plantBlock) {
    this.loop = loop;
    this.plantBlock = plantBlock;
    jacobian = new FeedbackJacobian(loop, true);
    from = loop.side.size;
    count = loop.size - from;
    input = new double[loop.size];
    scratch = new double[loop.size];
  }

  @Override
  public int from() {
    return 0;
  }

  @Override
  public int endOfPlant() {
    return loop.side.size;
  }

  @Override
  public int to() {
    return loop.size;
  }

  @Override
  public void rates(double time, double[] state, double[] rate) {
    DelayedInputs now = loop.line.at(time);
    loop.feedback.evaluate(now, state, rate);
    double flux = loop.side.wallFlux(loop.bus);
    if (Double.isFinite(flux)) {
      loop.blame(rate);
    } else {
      loop.blame();
    }
    loop.side.rates(now.time, state, flux, rate);
  }

  @Override
  public void linearize(double time, double[] state, double step) {
    jacobian.update(time, state, step);
    double flux = jacobian.flux();
    double shown = loop.line.shown(time);
    stretch = loop.stretches;
    plantBlock.linearizeAt(shown, state, flux);
    // The rates are all but linear in v, so a large change loses the fewest digits.
    double change =
        Math.abs(flux)
            + loop.parts.experiment().medium().diffusivity() / loop.side.thickness(state);
    loop.side.rates(shown, state, flux, scratch);
    loop.side.rates(shown, state, flux + change, input);
    for (int i = 0; i < from; i++) {
      input[i] = (input[i] - scratch[i]) / change;
    }
  }

  @Override
  public Optional<ResidualAdapter> residualAdapter() {
    return plantBlock.residualAdapter();
  }

  /** A solve takes differences from the rates of that time, and a break can change what is held. */
  @Override
  public boolean isOutdated() {
    return stretch != loop.stretches;
  }

  @Override
  public Optional<CoupledBlock> twin() {
    return jacobian.isLarge()
        ? Optional.empty()
        : plantBlock.twin().map(own -> new CoupledBlock(loop, own));
  }

  @Override
  public ShiftedSolver newSolver() {
    return new Solver();
  }

  private final class Solver implements ShiftedSolver {
    private final ShiftedSolver plantSolver = plantBlock.newSolver();
    private final SparseLu small = new SparseLu(count + 1);

    /** The plant's answer to a unit change of v. */
    private final double[] responseRe = new double[loop.size];

    private final double[] responseIm = new double[loop.size];
    private final double[] smallRe = new double[count + 1];
    private final double[] smallIm = new double[count + 1];

    @Override
    public void factor(double real, double imaginary) {
      plantSolver.factor(real, imaginary);
      System.arraycopy(input, 0, responseRe, 0, from);
      Arrays.fill(responseIm, 0);
      plantSolver.solve(responseRe, responseIm);
      jacobian.along(responseRe, smallRe);
      jacobian.along(responseIm, smallIm);
      small.setShifted(jacobian.matrix, real, imaginary);
      for (int i = 0; i <= count; i++) {
        small.set(i, count, (i == count ? 1 : 0) - smallRe[i], -smallIm[i]);
      }
      small.factor();
    }

    @Override
    public void solve(double[] real, double[] imaginary) {
      plantSolver.solve(real, imaginary);
      jacobian.along(real, smallRe);
      jacobian.along(imaginary, smallIm);
      for (int i = 0; i < count; i++) {
        smallRe[i] += real[from + i];
        smallIm[i] += imaginary[from + i];
      }
      small.solve(smallRe, smallIm, 0);
      System.arraycopy(smallRe, 0, real, from, count);
      System.arraycopy(smallIm, 0, imaginary, from, count);
      double fluxRe = smallRe[count];
      double fluxIm = smallIm[count];
      for (int i = 0; i < from; i++) {
        real[i] += responseRe[i] * fluxRe - responseIm[i] * fluxIm;
        imaginary[i] += responseRe[i] * fluxIm + responseIm[i] * fluxRe;
      }
    }
  }
}
