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

  /**
   * Elimination without pivoting, which diagonal dominance makes safe. It works from both ends to
   * the middle: each row waits for the one before, and the processor can follow two such chains.
   */
  private final class Thomas implements ShiftedSolver {
    private final double[] inverseRe = new double[size];
    private final double[] inverseIm = new double[size];
    private final int pairs = (size - 1) / 2;

    /** The row where the chains meet. With an even size, the one from the top is a row longer. */
    private final int middle = size - 1 - pairs;

    @Override
    public void factor(double real, double imaginary) {
      double topRe = 0;
      double topIm = 0;
      double endRe = 0;
      double endIm = 0;
      for (int i = 0; i < middle; i++) {
        double coupling = i > 0 ? lower[i] * upper[i - 1] : 0;
        invert(i, real - diagonal[i] - coupling * topRe, imaginary - coupling * topIm);
        topRe = inverseRe[i];
        topIm = inverseIm[i];
        if (i < pairs) {
          int j = size - 1 - i;
          coupling = i > 0 ? upper[j] * lower[j + 1] : 0;
          invert(j, real - diagonal[j] - coupling * endRe, imaginary - coupling * endIm);
          endRe = inverseRe[j];
          endIm = inverseIm[j];
        }
      }
      double above = middle > 0 ? lower[middle] * upper[middle - 1] : 0;
      double below = pairs > 0 ? upper[middle] * lower[middle + 1] : 0;
      invert(
          middle,
          real - diagonal[middle] - above * topRe - below * endRe,
          imaginary - above * topIm - below * endIm);
    }

    private void invert(int row, double re, double im) {
      double scale = 1 / (re * re + im * im);
      inverseRe[row] = re * scale;
      inverseIm[row] = -im * scale;
    }

    @Override
    public void solve(double[] real, double[] imaginary) {
      double topRe = 0;
      double topIm = 0;
      double endRe = 0;
      double endIm = 0;
      int extra = middle - pairs;
      if (extra > 0) {
        divide(0, real[0], imaginary[0], real, imaginary);
        topRe = real[0];
        topIm = imaginary[0];
      }
      for (int k = 0; k < pairs; k++) {
        int i = k + extra;
        int j = size - 1 - k;
        double aRe = real[i] + lower[i] * topRe;
        double aIm = imaginary[i] + lower[i] * topIm;
        double bRe = real[j] + upper[j] * endRe;
        double bIm = imaginary[j] + upper[j] * endIm;
        topRe = aRe * inverseRe[i] - aIm * inverseIm[i];
        topIm = aRe * inverseIm[i] + aIm * inverseRe[i];
        endRe = bRe * inverseRe[j] - bIm * inverseIm[j];
        endIm = bRe * inverseIm[j] + bIm * inverseRe[j];
        real[i] = topRe;
        imaginary[i] = topIm;
        real[j] = endRe;
        imaginary[j] = endIm;
      }
      divide(
          middle,
          real[middle] + lower[middle] * topRe + upper[middle] * endRe,
          imaginary[middle] + lower[middle] * topIm + upper[middle] * endIm,
          real,
          imaginary);
      substitute(real, imaginary);
      if (extra > 0) {
        double re = upper[0] * real[1];
        double im = upper[0] * imaginary[1];
        real[0] += re * inverseRe[0] - im * inverseIm[0];
        imaginary[0] += re * inverseIm[0] + im * inverseRe[0];
      }
    }

    private void divide(int row, double re, double im, double[] real, double[] imaginary) {
      real[row] = re * inverseRe[row] - im * inverseIm[row];
      imaginary[row] = re * inverseIm[row] + im * inverseRe[row];
    }

    /** Goes back from the middle to both ends. */
    private void substitute(double[] real, double[] imaginary) {
      double topRe = real[middle];
      double topIm = imaginary[middle];
      double endRe = topRe;
      double endIm = topIm;
      for (int k = 1; k <= pairs; k++) {
        int i = middle - k;
        int j = middle + k;
        double aRe = upper[i] * inverseRe[i];
        double aIm = upper[i] * inverseIm[i];
        double bRe = lower[j] * inverseRe[j];
        double bIm = lower[j] * inverseIm[j];
        double nextTop = real[i] + aRe * topRe - aIm * topIm;
        topIm = imaginary[i] + aRe * topIm + aIm * topRe;
        topRe = nextTop;
        double nextEnd = real[j] + bRe * endRe - bIm * endIm;
        endIm = imaginary[j] + bRe * endIm + bIm * endRe;
        endRe = nextEnd;
        real[i] = topRe;
        imaginary[i] = topIm;
        real[j] = endRe;
        imaginary[j] = endIm;
      }
    }
  }
}
