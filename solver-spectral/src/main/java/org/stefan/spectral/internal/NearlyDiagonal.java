package org.stefan.spectral.internal;

import java.util.Arrays;
import org.stefan.api.ShiftedSolver;
import org.stefan.body.internal.CellMatrix;

/**
 * A diagonal Jacobian with a few outer products: one for each end of the body, and the heater's row
 * and column. The formula of Sherman and Morrison takes them in one at a time.
 */
final class NearlyDiagonal implements CellMatrix {
  private static final int MOST_PRODUCTS = 4;

  private final int size;
  private final int heater;
  private final double[] diagonal;
  private final double[][] columns;
  private final double[][] rows;
  private int count;

  /** Which products are the heater's row and column, or -1. */
  private int heaterRow;

  private int heaterColumn;

  NearlyDiagonal(int size, int heater) {
    this.size = size;
    this.heater = heater;
    diagonal = new double[size];
    columns = new double[MOST_PRODUCTS][size];
    rows = new double[MOST_PRODUCTS][size];
  }

  @Override
  public void clear() {
    Arrays.fill(diagonal, 0);
    count = 0;
    heaterRow = -1;
    heaterColumn = -1;
  }

  private int newProduct() {
    Arrays.fill(columns[count], 0);
    Arrays.fill(rows[count], 0);
    return count++;
  }

  @Override
  public void add(int row, int column, double value) {
    if (row == column) {
      diagonal[row] += value;
    } else if (row == heater) {
      heaterRow = heaterRow < 0 ? newProduct() : heaterRow;
      columns[heaterRow][heater] = 1;
      rows[heaterRow][column] += value;
    } else if (column == heater) {
      heaterColumn = heaterColumn < 0 ? newProduct() : heaterColumn;
      rows[heaterColumn][heater] = 1;
      columns[heaterColumn][row] += value;
    } else {
      throw new IllegalArgumentException("modes act on each other only through an end");
    }
  }

  @Override
  public void addProduct(int first, double factor, double[] column, double[] row) {
    int product = newProduct();
    for (int k = 0; k < column.length; k++) {
      columns[product][first + k] = factor * column[k];
      rows[product][first + k] = row[k];
    }
  }

  @Override
  public ShiftedSolver newSolver() {
    return new Solver();
  }

  private final class Solver implements ShiftedSolver {
    private final double[] inverseRe = new double[size];
    private final double[] inverseIm = new double[size];

    /** For each product, the answer to its column of the matrix with the products before it. */
    private final double[][] answersRe = new double[MOST_PRODUCTS][size];

    private final double[][] answersIm = new double[MOST_PRODUCTS][size];
    private final double[] gainsRe = new double[MOST_PRODUCTS];
    private final double[] gainsIm = new double[MOST_PRODUCTS];

    @Override
    public void factor(double real, double imaginary) {
      for (int i = 0; i < size; i++) {
        double pivot = real - diagonal[i];
        double scale = 1 / (pivot * pivot + imaginary * imaginary);
        inverseRe[i] = pivot * scale;
        inverseIm[i] = -imaginary * scale;
      }
      for (int k = 0; k < count; k++) {
        System.arraycopy(columns[k], 0, answersRe[k], 0, size);
        Arrays.fill(answersIm[k], 0);
        solve(k, answersRe[k], answersIm[k]);
        double re = 1 - Modes.dot(rows[k], answersRe[k]);
        double im = Modes.dot(rows[k], answersIm[k]);
        gainsRe[k] = re / (re * re + im * im);
        gainsIm[k] = im / (re * re + im * im);
      }
    }

    @Override
    public void solve(double[] real, double[] imaginary) {
      solve(count, real, imaginary);
    }

    private void solve(int products, double[] real, double[] imaginary) {
      for (int i = 0; i < size; i++) {
        double re = real[i];
        real[i] = re * inverseRe[i] - imaginary[i] * inverseIm[i];
        imaginary[i] = re * inverseIm[i] + imaginary[i] * inverseRe[i];
      }
      for (int k = 0; k < products; k++) {
        double[] row = rows[k];
        double re = 0;
        double im = 0;
        for (int i = 0; i < size; i++) {
          re += row[i] * real[i];
          im += row[i] * imaginary[i];
        }
        double a = re * gainsRe[k] - im * gainsIm[k];
        double b = re * gainsIm[k] + im * gainsRe[k];
        double[] answerRe = answersRe[k];
        double[] answerIm = answersIm[k];
        for (int i = 0; i < size; i++) {
          real[i] += a * answerRe[i] - b * answerIm[i];
          imaginary[i] += a * answerIm[i] + b * answerRe[i];
        }
      }
    }
  }
}
