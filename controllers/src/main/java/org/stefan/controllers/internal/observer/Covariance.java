package org.stefan.controllers.internal.observer;

import java.util.Arrays;

/**
 * The covariance Σ of an extended Kalman filter whose model is stiff. Hipparchus's filter makes new
 * matrices at each step, which the step loop may not.
 */
final class Covariance {
  /** Makes the two-stage diagonally implicit method L-stable and of order 2. */
  private static final double GAMMA = 1 - Math.sqrt(0.5);

  private final int size;
  private final double[][] matrix;
  private final double[][] resolvent;
  private final double[][] transition;
  private final double[][] scratch;

  /** Σ Cᵀ for the latest C. */
  private final double[] cross;

  Covariance(int size) {
    this.size = size;
    matrix = new double[size][size];
    resolvent = new double[size][size];
    transition = new double[size][size];
    scratch = new double[size][size];
    cross = new double[size];
  }

  double variance(int index) {
    return matrix[index][index];
  }

  void add(int index, double variance) {
    matrix[index][index] += variance;
  }

  /** Adds weight · d dᵀ. */
  void add(double[] direction, double weight) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix[i][j] += weight * (direction[i] * direction[j]);
      }
    }
  }

  /** Σ becomes Φ Σ Φᵀ, where Φ approximates exp(F time). */
  void propagate(double[][] jacobian, double time) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        scratch[i][j] = (i == j ? 1 : 0) - GAMMA * time * jacobian[i][j];
      }
    }
    invert(scratch, resolvent);
    multiply(resolvent, resolvent, transition);
    double extra = (1 - 2 * GAMMA) / GAMMA;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        transition[i][j] += extra * (transition[i][j] - resolvent[i][j]);
      }
    }
    multiply(transition, matrix, scratch);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = dot(scratch[i], transition[j]);
        matrix[j][i] = matrix[i][j];
      }
    }
  }

  /** Returns C Σ Cᵀ for a reading's gradient C. */
  double project(double[] gradient) {
    for (int i = 0; i < size; i++) {
      cross[i] = dot(matrix[i], gradient);
    }
    return Math.max(0, dot(cross, gradient));
  }

  /** Takes in the reading that was just projected, given its innovation and that one's variance. */
  void update(double innovation, double variance, double[] state) {
    for (int i = 0; i < size; i++) {
      state[i] += cross[i] * innovation / variance;
    }
    add(cross, -1 / variance);
  }

  private double dot(double[] first, double[] second) {
    double sum = 0;
    for (int k = 0; k < size; k++) {
      sum += first[k] * second[k];
    }
    return sum;
  }

  private void multiply(double[][] left, double[][] right, double[][] product) {
    for (int i = 0; i < size; i++) {
      Arrays.fill(product[i], 0);
      for (int k = 0; k < size; k++) {
        addRow(right[k], left[i][k], product[i]);
      }
    }
  }

  private void addRow(double[] row, double factor, double[] sum) {
    if (factor != 0) {
      for (int j = 0; j < size; j++) {
        sum[j] += factor * row[j];
      }
    }
  }

  /**
   * Gauss and Jordan's method, which spoils its input. It needs no pivoting: the matrix is the
   * identity plus conduction, bordered by the front.
   */
  private void invert(double[][] spoiled, double[][] inverse) {
    for (int i = 0; i < size; i++) {
      Arrays.fill(inverse[i], 0);
      inverse[i][i] = 1;
    }
    for (int k = 0; k < size; k++) {
      double perPivot = 1 / spoiled[k][k];
      for (int j = 0; j < size; j++) {
        spoiled[k][j] *= perPivot;
        inverse[k][j] *= perPivot;
      }
      for (int i = 0; i < size; i++) {
        double factor = i == k ? 0 : -spoiled[i][k];
        addRow(spoiled[k], factor, spoiled[i]);
        addRow(inverse[k], factor, inverse[i]);
      }
    }
  }
}
