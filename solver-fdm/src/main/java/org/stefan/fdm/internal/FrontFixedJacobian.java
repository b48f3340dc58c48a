package org.stefan.fdm.internal;

import java.util.Optional;
import org.stefan.api.ShiftedSolver;
import org.stefan.api.internal.TunedLinearization;

/**
 * The front-fixed plant's Jacobian: tridiagonal, plus one term of rank one through s = E - ∫u dx
 * and its speed.
 */
final class FrontFixedJacobian implements TunedLinearization {
  private final FrontFixedPlant plant;
  private final int cells;
  private final Tridiagonal bands;

  /** ∂rate/∂s. */
  private final double[] column;

  /** -∂rate/∂s', as far as the grid's stretching goes. */
  private final double[] drag;

  FrontFixedJacobian(FrontFixedPlant plant, int cells) {
    this.plant = plant;
    this.cells = cells;
    bands = new Tridiagonal(cells);
    column = new double[cells];
    drag = new double[cells];
  }

  @Override
  public void update(double[] state, double flux) {
    double position = plant.interfacePosition(state);
    double diffusion = plant.diffusion(position);
    double speed = plant.speed(state, diffusion);
    double half = 1 / (2 * position);
    double entering = 0;
    bands.clear();
    for (int i = 0; i < cells - 1; i++) {
      double drift = speed * half * (i + 1);
      bands.addFlow(i, diffusion - drift, -diffusion - drift);
      double leaving = half * (i + 1) * (state[i] + state[i + 1]);
      drag[i] = entering - leaving;
      entering = leaving;
    }
    drag[cells - 1] = entering;
    bands.addOutflow(cells - 1, FrontFixedPlant.FAR * diffusion, FrontFixedPlant.NEAR * diffusion);
    for (int i = 0; i < cells; i++) {
      column[i] = -2 * half * (2 * bands.rowTimes(i, state) + speed * drag[i]);
    }
  }

  @Override
  public Optional<TunedLinearization> twin() {
    return Optional.of(new FrontFixedJacobian(plant, cells));
  }

  @Override
  public ShiftedSolver newSolver() {
    return new Solver();
  }

  private final class Solver implements ShiftedSolver {
    private final ShiftedSolver banded = bands.newSolver();
    private final double[] responseRe = new double[cells];
    private final double[] responseIm = new double[cells];
    private double shiftRe;
    private double shiftIm;
    private double feedbackRe;
    private double feedbackIm;

    @Override
    public void factor(double real, double imaginary) {
      shiftRe = real;
      shiftIm = imaginary;
      banded.factor(real, imaginary);
      // A change of s by x changes s' by σ x.
      for (int i = 0; i < cells; i++) {
        responseRe[i] = column[i] - real * drag[i];
        responseIm[i] = -imaginary * drag[i];
      }
      banded.solve(responseRe, responseIm);
      feedbackRe = 1 + plant.storedHeat(responseRe);
      feedbackIm = plant.storedHeat(responseIm);
    }

    @Override
    public void solve(double[] real, double[] imaginary) {
      double speedRe = plant.interfacePosition(real);
      double speedIm = plant.interfacePosition(imaginary);
      for (int i = 0; i < cells; i++) {
        real[i] += drag[i] * speedRe;
        imaginary[i] += drag[i] * speedIm;
      }
      double size = shiftRe * shiftRe + shiftIm * shiftIm;
      double energyRe = (real[cells] * shiftRe + imaginary[cells] * shiftIm) / size;
      imaginary[cells] = (imaginary[cells] * shiftRe - real[cells] * shiftIm) / size;
      real[cells] = energyRe;
      banded.solve(real, imaginary);
      // s is linear in the states, so the same formula gives its change.
      double openRe = plant.interfacePosition(real);
      double openIm = plant.interfacePosition(imaginary);
      size = feedbackRe * feedbackRe + feedbackIm * feedbackIm;
      double moveRe = (openRe * feedbackRe + openIm * feedbackIm) / size;
      double moveIm = (openIm * feedbackRe - openRe * feedbackIm) / size;
      for (int i = 0; i < cells; i++) {
        real[i] += responseRe[i] * moveRe - responseIm[i] * moveIm;
        imaginary[i] += responseRe[i] * moveIm + responseIm[i] * moveRe;
      }
    }
  }
}
