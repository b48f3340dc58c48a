package org.stefan.body.internal;

import org.stefan.api.ShiftedSolver;

/** The Jacobian of the cells' heat, stored in the way that suits a grid. */
public interface CellMatrix {
  /** Sets every entry to zero. */
  void clear();

  /** Adds to one entry. */
  void add(int row, int column, double value);

  /** Returns a solver with its own storage. */
  ShiftedSolver newSolver();
}
