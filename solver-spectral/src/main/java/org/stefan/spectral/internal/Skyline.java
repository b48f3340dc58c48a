package org.stefan.spectral.internal;

import java.util.Arrays;
import org.stefan.api.ShiftedSolver;
import org.stefan.body.internal.CellMatrix;

/** A Jacobian of dense blocks: each row is worked on only between its first and last entries. */
final class Skyline implements CellMatrix {
  private final int size;
  private final double[][] rows;
  private final int[] from;
  private final int[] to;

  Skyline(int size) {
    this.size = size;
    rows = new double[size][size];
    from = new int[size];
    to = new int[size];
  }

  @Override
  public void clear() {
    for (int i = 0; i < size; i++) {
      Arrays.fill(rows[i], from[i], to[i], 0);
      from[i] = i;
      to[i] = i + 1;
    }
  }

  @Override
  public void add(int row, int column, double value) {
    rows[row][column] += value;
    from[row] = Math.min(from[row], column);
    to[row] = Math.max(to[row], column + 1);
  }

  @Override
  public boolean isLarge() {
    return size > 64;
  }

  @Override
  public ShiftedSolver newSolver() {
    return new Elimination();
  }

  /** LU without pivoting, which is safe since conduction is definite. */
  private final class Elimination implements ShiftedSolver {
    /** The factors, with the inverse of each pivot on the diagonal. */
    private final double[][] re = new double[size][size];

    private final double[][] im = new double[size][size];
    private final int[] starts = new int[size];
    private final int[] ends = new int[size];

    @Override
    public void factor(double real, double imaginary) {
      for (int i = 0; i < size; i++) {
        double[] rowRe = re[i];
        double[] rowIm = im[i];
        starts[i] = from[i];
        ends[i] = to[i];
        for (int k = from[i]; k < i; k++) {
          ends[i] = Math.max(ends[i], ends[k]);
        }
        for (int j = from[i]; j < ends[i]; j++) {
          rowRe[j] = -rows[i][j];
          rowIm[j] = 0;
        }
        rowRe[i] += real;
        rowIm[i] = imaginary;
        for (int k = from[i]; k < i; k++) {
          eliminate(rowRe, rowIm, k, imaginary == 0);
        }
        double scale = 1 / (rowRe[i] * rowRe[i] + rowIm[i] * rowIm[i]);
        rowRe[i] *= scale;
        rowIm[i] *= -scale;
      }
    }

    private void eliminate(double[] rowRe, double[] rowIm, int k, boolean real) {
      double[] pivotRe = re[k];
      double[] pivotIm = im[k];
      double a = rowRe[k] * pivotRe[k] - rowIm[k] * pivotIm[k];
      double b = rowRe[k] * pivotIm[k] + rowIm[k] * pivotRe[k];
      rowRe[k] = a;
      rowIm[k] = b;
      int end = ends[k];
      if (real) {
        for (int j = k + 1; j < end; j++) {
          rowRe[j] -= a * pivotRe[j];
        }
      } else {
        for (int j = k + 1; j < end; j++) {
          double c = pivotRe[j];
          double d = pivotIm[j];
          rowRe[j] -= a * c - b * d;
          rowIm[j] -= a * d + b * c;
        }
      }
    }

    @Override
    public void solve(double[] real, double[] imaginary) {
      for (int i = 0; i < size; i++) {
        subtract(i, starts[i], i, real, imaginary);
      }
      for (int i = size - 1; i >= 0; i--) {
        subtract(i, i + 1, ends[i], real, imaginary);
        double left = real[i];
        real[i] = left * re[i][i] - imaginary[i] * im[i][i];
        imaginary[i] = left * im[i][i] + imaginary[i] * re[i][i];
      }
    }

    private void subtract(int i, int first, int end, double[] real, double[] imaginary) {
      double[] rowRe = re[i];
      double[] rowIm = im[i];
      double sumRe = 0;
      double sumIm = 0;
      for (int j = first; j < end; j++) {
        sumRe += rowRe[j] * real[j] - rowIm[j] * imaginary[j];
        sumIm += rowRe[j] * imaginary[j] + rowIm[j] * real[j];
      }
      real[i] -= sumRe;
      imaginary[i] -= sumIm;
    }
  }
}
