package org.stefan.body.internal;

import org.stefan.api.ShiftedSolver;

/** The Jacobian of the cells' heat, stored in the way that suits a grid. */
public interface CellMatrix {
  /** Sets every entry to zero. */
  void clear();

  /** Adds to one entry. */
  void add(int row, int column, double value);

  /** Adds a multiple of an outer product to the block that starts at an index of the diagonal. */
  default void addProduct(int first, double factor, double[] column, double[] row) {
    for (int i = 0; i < column.length; i++) {
      for (int j = 0; j < row.length; j++) {
        add(first + i, first + j, factor * column[i] * row[j]);
      }
    }
  }

  /** Returns whether it takes far more memory than a few numbers for each cell. */
  default boolean isLarge() {
    return false;
  }

  /** Returns a solver with its own storage. */
  ShiftedSolver newSolver();
}
