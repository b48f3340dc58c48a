package org.stefan.api.internal;

/** A solver that knows its own error in space, or the setup that tells an integrator of it. */
public interface GridTolerance {
  /** Returns the tolerance at which the error in time stays well below that; 0 if unknown. */
  double toleranceThatSuitsGrid();

  static double of(Object solverOrSetup) {
    return solverOrSetup instanceof GridTolerance grid ? grid.toleranceThatSuitsGrid() : 0;
  }
}
