package org.stefan.fdm.internal;

/**
 * How the front's latent heat is shared among the three cells nearest to it: a quadratic B-spline,
 * whose centre of mass is the front. Mutable, to be reused.
 */
final class FrontKernel {
  static final int WIDTH = 3;

  /** The shares, which sum to 1. */
  final double[] share = new double[WIDTH];

  /** Their derivatives by the front's place. */
  final double[] slope = new double[WIDTH];

  /** The cell that holds the front. */
  int middle;

  private int last;

  /** Centres the kernel at a distance from the wall, in cells. */
  void place(double distance, int cells) {
    // Off the grid the run has ended, but the step that finds this out needs rates.
    double within = Math.min(cells, Math.max(0, distance));
    last = cells - 1;
    middle = Math.min(last, (int) within);
    double ahead = within - middle;
    double behind = 1 - ahead;
    share[0] = behind * behind / 2;
    share[1] = 0.5 + ahead * behind;
    share[2] = ahead * ahead / 2;
    slope[0] = -behind;
    slope[1] = behind - ahead;
    slope[2] = ahead;
  }

  /** Returns the cell of a share. One beyond an end is mirrored. */
  int cell(int index) {
    return Math.max(0, Math.min(last, middle - 1 + index));
  }

  /** Returns the sum of the kernel's cells, with a factor for each. */
  double sum(double[] factors, double[] values) {
    return factors[0] * values[cell(0)]
        + factors[1] * values[middle]
        + factors[2] * values[cell(2)];
  }

  /** Adds an amount to the kernel's cells, with a factor for each. */
  void spread(double[] factors, double amount, double[] values) {
    for (int k = 0; k < WIDTH; k++) {
      values[cell(k)] += factors[k] * amount;
    }
  }

  /**
   * Returns u in a cell, over Δx, when a unit slope of u flows steadily into the shared sink and
   * the solid beyond is at 0. Outside the kernel this is the sharp front's (s - x)₊ / Δx.
   */
  double steadyProfile(int cell) {
    double sum = 0;
    for (int k = 0; k < WIDTH; k++) {
      sum += share[k] * Math.max(0, cell(k) - cell);
    }
    return sum;
  }

  /** Returns κ, the kernel's own mean of that profile away from the wall: 7/32 to 1/4. */
  double resistance() {
    return share[1] * (share[0] + share[2]) + 2 * share[0] * share[2];
  }

  /** Returns the derivative of κ by the front's place. */
  double resistanceSlope() {
    return slope[1] * (1 - 2 * share[1]) + 2 * (slope[0] * share[2] + share[0] * slope[2]);
  }
}
