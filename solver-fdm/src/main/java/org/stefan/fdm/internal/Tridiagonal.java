package org.stefan.fdm.internal;

import java.util.Arrays;
import org.stefan.api.ShiftedSolver;
import org.stefan.body.internal.CellMatrix;

/** A tridiagonal Jacobian, assembled from flows between neighbouring cells. */
final class Tridiagonal implements CellMatrix {
  private final int size;
  private final double[] lower;
  private final double[] diagonal;
  private final double[] upper;

  Tridiagonal(int size) {
    this.size = size;
    lower = new double[size];
    diagonal = new double[size];
    upper = new double[size];
  }

  @Override
  public void clear() {
    Arrays.fill(lower, 0);
    Arrays.fill(diagonal, 0);
    Arrays.fill(upper, 0);
  }

  @Override
  public void add(int row, int column, double value) {
    (column == row ? diagonal : column < row ? lower : upper)[row] += value;
  }

  /** Adds a flow from a cell to the next, given its derivatives by the two states. */
  void addFlow(int cell, double byOwn, double byNext) {
    diagonal[cell] -= byOwn;
    upper[cell] -= byNext;
    lower[cell + 1] += byOwn;
    diagonal[cell + 1] += byNext;
  }

  /**
   * Adds a flow out of the grid, given its derivatives by the previous state and the cell's own.
   */
  void addOutflow(int cell, double byPrevious, double byOwn) {
    lower[cell] -= byPrevious;
    diagonal[cell] -= byOwn;
  }

  double rowTimes(int row, double[] vector) {
    return diagonal[row] * vector[row]
        + (row > 0 ? lower[row] * vector[row - 1] : 0)
        + (row < size - 1 ? upper[row] * vector[row + 1] : 0);
  }

  @Override
  public ShiftedSolver newSolver() {
    return new Thomas();
  }

  /** Elimination without pivoting, which diagonal dominance makes safe. */
  private final class Thomas implements ShiftedSolver {
    private final double[] inverseRe = new double[size];
    private final double[] inverseIm = new double[size];

    @Override
    public void factor(double real, double imaginary) {
      double re = 0;
      double im = 0;
      for (int i = 0; i < size; i++) {
        double coupling = i > 0 ? lower[i] * upper[i - 1] : 0;
        double pivotRe = real - diagonal[i] - coupling * re;
        double pivotIm = imaginary - coupling * im;
        double scale = 1 / (pivotRe * pivotRe + pivotIm * pivotIm);
        re = pivotRe * scale;
        im = -pivotIm * scale;
        inverseRe[i] = re;
        inverseIm[i] = im;
      }
    }

    @Override
    public void solve(double[] real, double[] imaginary) {
      double re = 0;
      double im = 0;
      for (int i = 0; i < size; i++) {
        double sumRe = real[i] + lower[i] * re;
        double sumIm = imaginary[i] + lower[i] * im;
        re = sumRe * inverseRe[i] - sumIm * inverseIm[i];
        im = sumRe * inverseIm[i] + sumIm * inverseRe[i];
        real[i] = re;
        imaginary[i] = im;
      }
      for (int i = size - 2; i >= 0; i--) {
        double factorRe = upper[i] * inverseRe[i];
        double factorIm = upper[i] * inverseIm[i];
        double nextRe = real[i] + factorRe * re - factorIm * im;
        im = imaginary[i] + factorRe * im + factorIm * re;
        re = nextRe;
        real[i] = re;
        imaginary[i] = im;
      }
    }
  }
}
