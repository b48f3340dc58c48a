package org.stefan.integrators.internal;

import org.stefan.api.Step;

/**
 * One weight for each of the five stages. A record in a static field, so that the compiler takes
 * the weights for constants; a loop over five is several times slower.
 */
record StageRow(double first, double second, double third, double fourth, double fifth) {
  /** Takes the last five entries. */
  static StageRow of(double[] row) {
    int at = row.length - 5;
    return new StageRow(row[at], row[at + 1], row[at + 2], row[at + 3], row[at + 4]);
  }

  /** Weighs the changes of one state from the start of a step. */
  double ofChanges(Step step, int index) {
    double start = step.state(0)[index];
    return times(
        step.state(1)[index] - start,
        step.state(2)[index] - start,
        step.state(3)[index] - start,
        step.state(4)[index] - start,
        step.state(5)[index] - start);
  }

  double times(double a, double b, double c, double d, double e) {
    return (first * a + second * b) + (third * c + fourth * d) + fifth * e;
  }
}
