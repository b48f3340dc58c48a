package org.stefan.spectral.internal;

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
  public TunedLinearization twin() {
    return new SpectralJacobian(plant, modes);
  }

  @Override
  public ShiftedSolver newSolver() {
    return new Solver();
  }

  private final class Solver implements ShiftedSolver {
    private final double[] inverseRe = new double[count];
    private final double[] inverseIm = new double[count];
    private final double[] responseRe = new double[count];
    private final double[] responseIm = new double[count];
    private double energyRe;
    private double energyIm;
    private double feedbackRe;
    private double feedbackIm;

    @Override
    public void factor(double real, double imaginary) {
      double sumRe = 1;
      double sumIm = 0;
      for (int k = 0; k < count; k++) {
        double diagonal = real + decay[k];
        double scale = 1 / (diagonal * diagonal + imaginary * imaginary);
        inverseRe[k] = diagonal * scale;
        inverseIm[k] = -imaginary * scale;
        // A change of s by x changes s' by σ x.
        double pushRe = column[k] - real * drag[k];
        double pushIm = -imaginary * drag[k];
        responseRe[k] = inverseRe[k] * pushRe - inverseIm[k] * pushIm;
        responseIm[k] = inverseIm[k] * pushRe + inverseRe[k] * pushIm;
        sumRe += modes.mean[k] * responseRe[k];
        sumIm += modes.mean[k] * responseIm[k];
      }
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
      for (int k = 0; k < mean.length; k++) {
        speedRe -= mean[k] * real[k];
        speedIm -= mean[k] * imaginary[k];
      }
      double sumRe = real[count] * energyRe - imaginary[count] * energyIm;
      double sumIm = real[count] * energyIm + imaginary[count] * energyRe;
      real[count] = sumRe;
      imaginary[count] = sumIm;
      for (int k = 0; k < count; k++) {
        double givenRe = real[k] + drag[k] * speedRe;
        double givenIm = imaginary[k] + drag[k] * speedIm;
        double re = givenRe * inverseRe[k] - givenIm * inverseIm[k];
        double im = givenRe * inverseIm[k] + givenIm * inverseRe[k];
        real[k] = re;
        imaginary[k] = im;
        sumRe -= modes.mean[k] * re;
        sumIm -= modes.mean[k] * im;
      }
      double moveRe = sumRe * feedbackRe - sumIm * feedbackIm;
      double moveIm = sumRe * feedbackIm + sumIm * feedbackRe;
      for (int k = 0; k < count; k++) {
        real[k] += responseRe[k] * moveRe - responseIm[k] * moveIm;
        imaginary[k] += responseRe[k] * moveIm + responseIm[k] * moveRe;
      }
    }
  }
}
