package org.stefan.spectral.internal;

import java.util.Arrays;

/** The product of a small matrix with a vector, as a sum of rows. */
final class Rows {
  private Rows() {}

  /** Sums the rows, each times its factor and a scale. Four at a time suits the compiler. */
  static void combine(double[][] rows, double[] factors, double scale, double[] result) {
    int length = rows[0].length;
    Arrays.fill(result, 0, length, 0);
    int k = scale == 0 ? rows.length : 0;
    for (; k + 3 < rows.length; k += 4) {
      double[] first = rows[k];
      double[] second = rows[k + 1];
      double[] third = rows[k + 2];
      double[] fourth = rows[k + 3];
      double a = scale * factors[k];
      double b = scale * factors[k + 1];
      double c = scale * factors[k + 2];
      double d = scale * factors[k + 3];
      for (int j = 0; j < length; j++) {
        result[j] += (a * first[j] + b * second[j]) + (c * third[j] + d * fourth[j]);
      }
    }
    for (; k < rows.length; k++) {
      double[] row = rows[k];
      double a = scale * factors[k];
      for (int j = 0; j < length; j++) {
        result[j] += a * row[j];
      }
    }
  }
}
