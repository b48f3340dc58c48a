package org.stefan.integrators.internal;

/** A 5 × 5 matrix that mixes stages. */
record StageMatrix(
    StageRow first, StageRow second, StageRow third, StageRow fourth, StageRow fifth) {
  static StageMatrix of(double[][] rows) {
    return new StageMatrix(
        StageRow.of(rows[0]),
        StageRow.of(rows[1]),
        StageRow.of(rows[2]),
        StageRow.of(rows[3]),
        StageRow.of(rows[4]));
  }

  StageRow row(int stage) {
    return switch (stage) {
      case 0 -> first;
      case 1 -> second;
      case 2 -> third;
      case 3 -> fourth;
      default -> fifth;
    };
  }
}
