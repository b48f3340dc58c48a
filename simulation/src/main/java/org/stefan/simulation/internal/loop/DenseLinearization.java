package org.stefan.simulation.internal.loop;

import org.stefan.api.Linearization;
import org.stefan.api.Plant;
import org.stefan.api.ShiftedSolver;

/** The Jacobian by differences, for a plant that brings none. It costs O(n³) a step. */
final class DenseLinearization implements Linearization {
  private final Plant plant;
  private final double[][] matrix;
  private final double[] nudged;
  private final double[] base;
  private final double[] rate;
  private final double[] scale;

  DenseLinearization(Plant plant) {
    int arrayLength = plant.stateSize();
    this.plant = plant;
    matrix = new double[plant.stateSize()][plant.stateSize()];
    nudged = new double[arrayLength];
    base = new double[arrayLength];
    rate = new double[arrayLength];
    scale = new double[arrayLength];
  }

  @Override
  public void update(double[] state, double flux) {
    update(0, state, flux);
  }

  @Override
  public void update(double time, double[] state, double flux) {
    System.arraycopy(state, 0, nudged, 0, matrix.length);
    plant.errorScales(state, scale);
    plant.rates(time, state, flux, base);
    for (int j = 0; j < matrix.length; j++) {
      nudged[j] +=
          FeedbackJacobian.NUDGE
              * Math.max(Math.abs(state[j]), Double.isFinite(scale[j]) ? scale[j] : 1);
      plant.rates(time, nudged, flux, rate);
      for (int i = 0; i < matrix.length; i++) {
        matrix[i][j] = (rate[i] - base[i]) / (nudged[j] - state[j]);
      }
      nudged[j] = state[j];
    }
  }

  @Override
  public ShiftedSolver newSolver() {
    return new DenseSolver(matrix);
  }
}
