package org.stefan.body.internal;

import java.util.Arrays;
import org.stefan.api.Linearization;
import org.stefan.api.Plant;
import org.stefan.api.ShiftedSolver;

/** Holds a plant's own Jacobian against differences of its rates, for each solver's tests. */
public final class JacobianCheck {
  private JacobianCheck() {}

  /**
   * Solves (σ I - J) x = b for each state's unit vector b. Returns the largest residual under
   * central differences over a share of the error scales, as a share of J x.
   */
  public static double defect(Plant plant, double time, double[] state, double flux, double nudge) {
    double real = 40;
    double imaginary = 30;
    int size = plant.stateSize();
    double[] scale = new double[size];
    plant.errorScales(state, scale);
    Linearization jacobian = plant.linearization().orElseThrow();
    ShiftedSolver solver = jacobian.newSolver();
    jacobian.update(time, state, flux);
    solver.factor(real, imaginary);
    double worst = 0;
    for (int j = 0; j < size; j++) {
      if (Double.isInfinite(scale[j])) {
        continue;
      }
      double[] re = new double[size];
      double[] im = new double[size];
      re[j] = 1;
      solver.solve(re, im);
      double[] alongRe = slope(plant, time, state, flux, re, scale, nudge);
      double[] alongIm = slope(plant, time, state, flux, im, scale, nudge);
      double residual = 0;
      double product = 1e-6;
      for (int i = 0; i < size; i++) {
        residual +=
            Math.hypot(
                real * re[i] - imaginary * im[i] - alongRe[i] - (i == j ? 1 : 0),
                real * im[i] + imaginary * re[i] - alongIm[i]);
        product += Math.hypot(alongRe[i], alongIm[i]);
      }
      worst = Math.max(worst, residual / product);
    }
    return worst;
  }

  private static double[] slope(
      Plant plant,
      double time,
      double[] state,
      double flux,
      double[] direction,
      double[] scale,
      double nudge) {
    int size = direction.length;
    double length = Double.MIN_NORMAL;
    for (int i = 0; i < size; i++) {
      length += Math.abs(direction[i] / scale[i]);
    }
    double[] slope = new double[size];
    double[] moved = new double[size];
    double[] rate = new double[size];
    for (int sign = -1; sign <= 1; sign += 2) {
      double distance = sign * Math.min(1e100, nudge / length);
      Arrays.setAll(moved, i -> state[i] + distance * direction[i]);
      plant.rates(time, moved, flux, rate);
      Arrays.setAll(slope, i -> slope[i] + rate[i] / (2 * distance));
    }
    return slope;
  }
}
