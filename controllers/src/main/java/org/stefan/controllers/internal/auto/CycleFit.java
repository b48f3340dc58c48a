package org.stefan.controllers.internal.auto;

import java.util.Arrays;

/**
 * The least-squares fit y = a₀ + b t + a₁ x + a₂ x² + a₃ x³ to one sweep there and back, where x
 * counts from a centre that moves with the peak. The term in t takes up a drift of the map's
 * height. Each coefficient is given as fitted without the later terms, so that their errors are
 * independent.
 */
final class CycleFit {
  static final int LINEAR = 2;
  static final int SQUARE = 3;
  static final int CUBE = 4;
  private static final int TERMS = 5;

  // Sums of products of the terms and y, and of their changes from one reading to the next.
  private final double[][] sums = new double[TERMS + 1][TERMS + 1];
  private final double[][] changeSums = new double[TERMS + 1][TERMS + 1];
  private final double[][] factor = new double[TERMS + 1][TERMS + 1];
  private final double[] row = new double[TERMS + 1];
  private final double[] lastRow = new double[TERMS + 1];
  private final double[] residual = new double[TERMS + 1];

  private double start;
  private double centre;
  private double velocity;
  private double firstValue;
  private double variance;
  private double correlation;

  void restart(double time, double newCentre, double newVelocity) {
    for (int i = 0; i <= TERMS; i++) {
      Arrays.fill(sums[i], 0);
      Arrays.fill(changeSums[i], 0);
    }
    start = time;
    centre = newCentre;
    velocity = newVelocity;
  }

  void read(double time, double position, double value) {
    boolean first = readings() == 0;
    firstValue = first ? value : firstValue;
    double x = position - centre - velocity * (time - start);
    row[0] = 1;
    row[1] = time - start;
    row[LINEAR] = x;
    row[SQUARE] = x * x;
    row[CUBE] = x * x * x;
    row[TERMS] = value - firstValue;
    for (int i = 0; i <= TERMS; i++) {
      for (int j = 0; j <= i; j++) {
        sums[i][j] += row[i] * row[j];
        changeSums[i][j] += first ? 0 : (row[i] - lastRow[i]) * (row[j] - lastRow[j]);
      }
    }
    System.arraycopy(row, 0, lastRow, 0, row.length);
  }

  /** Fits by Cholesky's method, and returns whether the readings fix every term. */
  boolean solve() {
    if (readings() < 2 * TERMS) {
      return false;
    }
    for (int i = 0; i <= TERMS; i++) {
      for (int j = 0; j <= i; j++) {
        double rest = sums[i][j];
        for (int k = 0; k < j; k++) {
          rest -= factor[i][k] * factor[j][k];
        }
        if (j < i) {
          factor[i][j] = rest / factor[j][j];
        } else if (i == TERMS) {
          double roundOff = 1e-12 * sums[i][i] + Math.pow(16 * Math.ulp(firstValue), 2);
          variance = Math.max(rest, roundOff + 1e-300) / (readings() - TERMS);
        } else if (rest > 1e-11 * sums[i][i]) {
          factor[i][i] = Math.sqrt(rest);
        } else {
          return false;
        }
      }
    }
    correlate();
    return true;
  }

  /** Durbin and Watson's statistic gives the correlation of neighbouring residuals. */
  private void correlate() {
    residual[TERMS] = 1;
    for (int i = TERMS - 1; i >= 0; i--) {
      double rest = 0;
      for (int k = i + 1; k <= TERMS; k++) {
        rest -= factor[k][i] * residual[k];
      }
      residual[i] = rest / factor[i][i];
    }
    double changes = 0;
    for (int i = 0; i <= TERMS; i++) {
      for (int j = 0; j <= i; j++) {
        changes += (i == j ? 1 : 2) * residual[i] * residual[j] * changeSums[i][j];
      }
    }
    correlation = Math.max(-1, Math.min(1 - changes / (2 * variance * (readings() - 1)), 1));
  }

  double readings() {
    return sums[0][0];
  }

  /** Returns the mean time of the readings. */
  double time() {
    return start + sums[1][0] / readings();
  }

  /** Returns the position from which x counts at that time. */
  double origin() {
    return centre + velocity * (time() - start);
  }

  double coefficient(int term) {
    return factor[TERMS][term] / factor[term][term];
  }

  /** Returns a coefficient's variance for each unit of variance in y. */
  double spread(int term) {
    return 1 / (factor[term][term] * factor[term][term]);
  }

  /** Returns how much of a later term's true coefficient shows in an earlier one's fitted one. */
  double leak(int later, int earlier) {
    return factor[later][earlier] / factor[earlier][earlier];
  }

  /** Returns the variance of the residuals. */
  double variance() {
    return variance;
  }

  double correlation() {
    return correlation;
  }
}
