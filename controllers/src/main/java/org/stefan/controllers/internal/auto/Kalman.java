package org.stefan.controllers.internal.auto;

import java.util.Arrays;

/** A Kalman filter of three states. Unlike Hipparchus's, it allocates nothing as it runs. */
final class Kalman {
  private static final int SIZE = 3;

  final double[] mean = new double[SIZE];
  final double[][] covariance = new double[SIZE][SIZE];
  private final double[] gain = new double[SIZE];

  /** Starts again from independent errors of these deviations. */
  void doubt(double first, double second, double third) {
    for (double[] row : covariance) {
      Arrays.fill(row, 0);
    }
    covariance[0][0] = first * first;
    covariance[1][1] = second * second;
    covariance[2][2] = third * third;
  }

  /** Adds multiples of the other two states to the first. */
  void advance(double bySecond, double byThird) {
    mean[0] += bySecond * mean[1] + byThird * mean[2];
    for (int j = 0; j < SIZE; j++) {
      covariance[0][j] += bySecond * covariance[1][j] + byThird * covariance[2][j];
    }
    for (int i = 0; i < SIZE; i++) {
      covariance[i][0] += bySecond * covariance[i][1] + byThird * covariance[i][2];
    }
  }

  /** Returns the variance of a mix of the first and the third state. */
  double variance(double ofFirst, double ofThird) {
    return ofFirst * ofFirst * covariance[0][0]
        + 2 * ofFirst * ofThird * covariance[0][2]
        + ofThird * ofThird * covariance[2][2];
  }

  /** Takes in a reading of such a mix. */
  void observe(double ofFirst, double ofThird, double reading, double noiseVariance) {
    double total = variance(ofFirst, ofThird) + noiseVariance;
    double surprise = reading - ofFirst * mean[0] - ofThird * mean[2];
    for (int i = 0; i < SIZE; i++) {
      gain[i] = (ofFirst * covariance[i][0] + ofThird * covariance[i][2]) / total;
      mean[i] += gain[i] * surprise;
    }
    for (int i = 0; i < SIZE; i++) {
      for (int j = 0; j < SIZE; j++) {
        covariance[i][j] -= gain[i] * gain[j] * total;
      }
    }
  }
}
