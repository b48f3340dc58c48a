package org.stefan.fdm.internal;

import java.util.Arrays;
import java.util.Optional;
import org.stefan.api.ShiftedSolver;
import org.stefan.api.internal.ResidualAdapter;
import org.stefan.api.internal.TunedLinearization;

/** The enthalpy plant's exact Jacobian: constant conduction, bordered by the front's sink. */
final class EnthalpyJacobian implements TunedLinearization {
  private final EnthalpyPlant plant;
  private final int cells;
  private final Tridiagonal conduction;
  private final FrontKernel front = new FrontKernel();
  private final FrontKernel moved = new FrontKernel();
  private double speed;

  /** ∂s' / ∂(the kernel's mean of the cells' heat). */
  private double byHeat;

  /** ∂s'/∂s. */
  private double byPosition;

  EnthalpyJacobian(EnthalpyPlant plant) {
    this.plant = plant;
    cells = plant.cells;
    conduction = new Tridiagonal(cells);
    for (int i = 0; i < cells - 1; i++) {
      conduction.addFlow(i, plant.diffusion, -plant.diffusion);
    }
  }

  @Override
  public void update(double[] state, double flux) {
    speed = plant.speed(state, front);
    byHeat = plant.diffusion / front.resistance();
    byPosition =
        (byHeat * front.sum(front.slope, state)
                - speed * front.resistanceSlope() / front.resistance())
            / plant.width;
  }

  @Override
  public Optional<ResidualAdapter> residualAdapter() {
    return Optional.of(this::adaptResidual);
  }

  /**
   * The residual of s' is latent heat, which a solve returns to the cells at its own front. It has
   * to go to those that it was taken from, or no step could cross more than half a cell.
   */
  private void adaptResidual(double[] state, double[] residual) {
    moved.place(state[cells] / plant.width, cells);
    moved.spread(moved.share, residual[cells], residual);
    residual[cells] *= moved.resistance() / front.resistance();
    front.spread(front.share, -residual[cells], residual);
  }

  @Override
  public Optional<TunedLinearization> twin() {
    return Optional.of(new EnthalpyJacobian(plant));
  }

  @Override
  public ShiftedSolver newSolver() {
    return new Solver();
  }

  /** Eliminates the cells, which leaves one equation for the move of the front. */
  private final class Solver implements ShiftedSolver {
    private final ShiftedSolver banded = conduction.newSolver();

    /** The heat that the cells lose when the front moves by 1. */
    private final double[] lossRe = new double[cells];

    private final double[] lossIm = new double[cells];
    private double pivotRe;
    private double pivotIm;

    @Override
    public void factor(double real, double imaginary) {
      banded.factor(real, imaginary);
      Arrays.fill(lossRe, 0);
      Arrays.fill(lossIm, 0);
      front.spread(front.share, real, lossRe);
      front.spread(front.slope, speed / plant.width, lossRe);
      front.spread(front.share, imaginary, lossIm);
      banded.solve(lossRe, lossIm);
      pivotRe = real - byPosition + byHeat * front.sum(front.share, lossRe);
      pivotIm = imaginary + byHeat * front.sum(front.share, lossIm);
    }

    @Override
    public void solve(double[] real, double[] imaginary) {
      front.spread(front.share, real[cells], real);
      front.spread(front.share, imaginary[cells], imaginary);
      banded.solve(real, imaginary);
      double pushRe = real[cells] + byHeat * front.sum(front.share, real);
      double pushIm = imaginary[cells] + byHeat * front.sum(front.share, imaginary);
      double size = pivotRe * pivotRe + pivotIm * pivotIm;
      double moveRe = (pushRe * pivotRe + pushIm * pivotIm) / size;
      double moveIm = (pushIm * pivotRe - pushRe * pivotIm) / size;
      for (int i = 0; i < cells; i++) {
        real[i] -= lossRe[i] * moveRe - lossIm[i] * moveIm;
        imaginary[i] -= lossRe[i] * moveIm + lossIm[i] * moveRe;
      }
      real[cells] = moveRe;
      imaginary[cells] = moveIm;
    }
  }
}
