package org.stefan.spectral.internal;

import java.util.Optional;
import org.stefan.api.ShiftedSolver;
import org.stefan.api.internal.TunedLinearization;

/**
 * The spectral plant's Jacobian, less the small part of the stretching that couples modes. That
 * leaves the diagonal -α λ / s², and one term of rank one through s = E - ∫u dx and its speed. A
 * solve costs O(n) for any s and any step.
 */
final class SpectralJacobian implements TunedLinearization {
  private final SpectralPlant plant;
  private final Modes modes;

  private final int count;
  private final double[] decay;

  /** ∂rate/∂s. */
  private final double[] column;

  /** -∂rate/∂s'. */
  private final double[] drag;

  SpectralJacobian(SpectralPlant plant, Modes modes) {
    this.plant = plant;
    this.modes = modes;

    count = modes.count;
    decay = new double[count];
    column = new double[count];
    drag = new double[count];
  }

  @Override
  public void update(double[] state, double flux) {
    double inverse = 1 / plant.interfacePosition(state);
    double growth = plant.growth(state, flux);
    for (int k = 0; k < count; k++) {
      double diffusion = plant.diffusion * modes.decay[k];
      drag[k] = plant.carried[k] * inverse;
      column[k] = 2 * diffusion * inverse * state[k] + growth * drag[k];
      decay[k] = diffusion + growth * modes.advection[k][k];
    }
  }

  @Override
  public Optional<TunedLinearization> twin() {
    return Optional.of(new SpectralJacobian(plant, modes));
  }

  @Override
  public ShiftedSolver newSolver() {
    return new Solver();
  }

  private final class Solver implements ShiftedSolver {
    private final double[] inverseRe = new double[count];
    private final double[] inverseIm = new double[count];

    /** Σ mean_k drag_k / (σ + decay_k). */
    private double dragRe;

    private double dragIm;
    private double shiftRe;
    private double shiftIm;
    private double energyRe;
    private double energyIm;
    private double feedbackRe;
    private double feedbackIm;

    @Override
    public void factor(double real, double imaginary) {
      shiftRe = real;
      shiftIm = imaginary;
      dragRe = 0;
      dragIm = 0;
      double sumRe = 1;
      double sumIm = 0;
      for (int k = 0; k < count; k++) {
        double diagonal = real + decay[k];
        double scale = 1 / (diagonal * diagonal + imaginary * imaginary);
        inverseRe[k] = diagonal * scale;
        inverseIm[k] = -imaginary * scale;
        double heatRe = modes.mean[k] * inverseRe[k];
        double heatIm = modes.mean[k] * inverseIm[k];
        dragRe += heatRe * drag[k];
        dragIm += heatIm * drag[k];
        sumRe += heatRe * column[k];
        sumIm += heatIm * column[k];
      }
      // A change of s by x changes s' by σ x.
      sumRe -= real * dragRe - imaginary * dragIm;
      sumIm -= real * dragIm + imaginary * dragRe;
      double scale = 1 / (sumRe * sumRe + sumIm * sumIm);
      feedbackRe = sumRe * scale;
      feedbackIm = -sumIm * scale;
      scale = 1 / (real * real + imaginary * imaginary);
      energyRe = real * scale;
      energyIm = -imaginary * scale;
    }

    @Override
    public void solve(double[] real, double[] imaginary) {
      double[] mean = modes.mean;
      double speedRe = real[count];
      double speedIm = imaginary[count];
      double sumRe = speedRe * energyRe - speedIm * energyIm;
      double sumIm = speedRe * energyIm + speedIm * energyRe;
      real[count] = sumRe;
      imaginary[count] = sumIm;
      for (int k = 0; k < count; k++) {
        double heatRe = mean[k] * real[k];
        double heatIm = mean[k] * imaginary[k];
        speedRe -= heatRe;
        speedIm -= heatIm;
        sumRe -= heatRe * inverseRe[k] - heatIm * inverseIm[k];
        sumIm -= heatRe * inverseIm[k] + heatIm * inverseRe[k];
      }
      sumRe -= speedRe * dragRe - speedIm * dragIm;
      sumIm -= speedRe * dragIm + speedIm * dragRe;
      double moveRe = sumRe * feedbackRe - sumIm * feedbackIm;
      double moveIm = sumRe * feedbackIm + sumIm * feedbackRe;
      speedRe -= shiftRe * moveRe - shiftIm * moveIm;
      speedIm -= shiftRe * moveIm + shiftIm * moveRe;
      for (int k = 0; k < count; k++) {
        double givenRe = real[k] + drag[k] * speedRe + column[k] * moveRe;
        double givenIm = imaginary[k] + drag[k] * speedIm + column[k] * moveIm;
        real[k] = givenRe * inverseRe[k] - givenIm * inverseIm[k];
        imaginary[k] = givenRe * inverseIm[k] + givenIm * inverseRe[k];
      }
    }
  }
}
